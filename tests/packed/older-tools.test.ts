import { parse } from 'acorn';
import { expect, test } from 'vitest';
import { filesIn } from '../../scripts/registry/tarballs.js';
import { listPackages } from '../../scripts/workspace/packages.js';
import { fullProbe, printing } from '../toolchains/probe.js';
import { bundle, toolPath } from '../toolchains/tools.js';
import { everything, tarballs } from './support/packed.js';

async function outputOf(tool: string, file: string, code: string) {
  everything.write({ [file]: code });
  return JSON.parse(await everything.run(process.execPath, await bundle(everything, tool, file)));
}

test('CommonJS files are in the syntax of ES2018, and ES modules in that of ES2020', async () => {
  const names = new Set(['dashlet', ...listPackages().map(({ name }) => name)]);
  const faults = [];
  const parsed = [];
  for (const tarball of tarballs.filter(({ name }) => names.has(name))) {
    for (const [path, code] of Object.entries(await filesIn(tarball))) {
      if (!/\.[cm]?js$/.test(path)) continue;
      try {
        parse(
          code,
          path.startsWith('dist/') ? { ecmaVersion: 2020, sourceType: 'module' } : { ecmaVersion: 2018 },
        );
        parsed.push(`${tarball.name}/${path}`);
      } catch (error) {
        faults.push(`${tarball.name}/${path}: ${error.message}`);
      }
    }
  }
  expect(faults).toEqual([]);
  expect(parsed).toEqual(expect.arrayContaining(['dashlet/index.js', 'dashlet.get/dist/index.js']));
});

test.each(['webpack', 'browserify'])('%s bundles every package', async (tool) => {
  expect(await outputOf(tool, 'probe.js', printing(fullProbe.code))).toEqual(fullProbe.expected);
});

test('webpack takes default and named imports', async () => {
  const code = `import sum, { sum as named } from 'dashlet.sum';
    import _, { max } from 'dashlet';
    import get from 'dashlet/get';
    ${printing("[sum([1]), named([2]), _.max([3]), max([4]), get([5], '0')]")}`;
  expect(await outputOf('webpack', 'imports.js', code)).toEqual([1, 2, 3, 4, 5]);
});

test('jest loads every package', async () => {
  everything.write({
    'jest/probe.test.js': `test('probe', () => expect(${fullProbe.code}).toEqual(${JSON.stringify(fullProbe.expected)}));`,
  });
  const settings = ['--rootDir=jest', '--cacheDirectory=jest-cache', '--no-watchman', '--json'];
  const report = await everything.run(process.execPath, toolPath('jest/bin/jest.js'), ...settings);
  expect(JSON.parse(report)).toMatchObject({ success: true, numPassedTests: 1 });
});
