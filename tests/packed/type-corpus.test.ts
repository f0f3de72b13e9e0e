import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { ROOT } from '../../scripts/workspace/packages.js';
import { CORPUS, namesakes } from '../types/corpus.js';
import { everything } from './support/packed.js';

const PROJECTS = {
  '@types/lodash': { lodash: join(ROOT, 'node_modules/@types/lodash/index.d.ts'), skipLibCheck: true },
  dashlet: { lodash: './dashlet.ts', skipLibCheck: false },
};

function settingsFor({ lodash, skipLibCheck }, strict = true) {
  const compilerOptions = {
    module: 'esnext',
    moduleResolution: 'bundler',
    target: 'es2020',
    lib: ['es2020', 'dom'],
    types: [],
    strict,
    noEmit: true,
    skipLibCheck,
    skipDefaultLibCheck: true,
    paths: { lodash: [lodash] },
  };
  return { compilerOptions, include: ['corpus/*.ts', strict ? 'corpus/strict' : 'corpus/loose'] };
}

function compile(compiler: string, name: string, settings: object, ...flags: string[]) {
  const file = `type-corpus/${compiler}-${name.replace(/\W/g, '')}.json`;
  everything.write({ [file]: JSON.stringify(settings) });
  return everything.run(
    process.execPath,
    join(ROOT, 'node_modules', compiler, 'bin', 'tsc'),
    '-p',
    file,
    ...flags,
  );
}

beforeAll(() => {
  cpSync(CORPUS, join(everything.directory, 'type-corpus/corpus'), { recursive: true });
  everything.write({
    // What the corpus gets in place of lodash: each method from its installed package.
    'type-corpus/dashlet.ts': [...namesakes, { id: 'chain', name: 'dashlet.chain' }]
      .map(({ id, name }) => `export { default as ${id} } from '${name}';`)
      .join('\n'),
    'type-corpus/mistake.ts': `import { get } from 'lodash'; export const id: string = get({ id: 1 }, 'id');`,
  });
});

describe.each(['typescript-5.0', 'typescript'])('under %s', (compiler) => {
  test.each(Object.keys(PROJECTS))('the corpus compiles against %s', async (name) => {
    expect(await compile(compiler, name, settingsFor(PROJECTS[name]))).toBe('');
  });

  test.each(Object.keys(PROJECTS))('with strict off, the corpus compiles against %s', async (name) => {
    expect(await compile(compiler, name, settingsFor(PROJECTS[name], false))).toBe('');
  });

  test('fifty chains cost under 20,000 type instantiations', async () => {
    const settings = {
      ...settingsFor({ ...PROJECTS.dashlet, skipLibCheck: true }),
      include: ['corpus/steps.ts'],
    };
    const report = await compile(compiler, 'steps', settings, '--extendedDiagnostics');
    expect(Number(/^Instantiations: +(\d+)/m.exec(report)?.[1])).toBeLessThan(20_000);
  });
});

test('a wrong annotation does not compile, so the methods have not resolved to any', async () => {
  const settings = { ...settingsFor(PROJECTS.dashlet), include: ['mistake.ts'] };
  await expect(compile('typescript', 'mistake', settings)).rejects.toThrow(
    "Type 'number' is not assignable to type 'string'",
  );
});
