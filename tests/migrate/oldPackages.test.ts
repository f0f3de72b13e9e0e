import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import lodash from 'lodash';
import { expect, test } from 'vitest';
import { judge, shows } from '../../packages/migrate/src/compatibility.js';
import { COMPARISONS, OLD_DIFFERENCES } from '../../packages/migrate/src/oldPackages.js';
import { withTables } from '../../scripts/docs/oldPackages.js';
import { ROOT } from '../../scripts/workspace/packages.js';
import { loadMethod, methods } from '../support/library.js';

function evaluate(code: string, name = 'unused', method?: unknown) {
  try {
    // oxlint-disable-next-line no-new-func -- the examples are our own
    return code === 'throws' ? code : new Function(name, `return (${code})`)(method);
  } catch {
    return 'throws';
  }
}

test.each(OLD_DIFFERENCES.filter(({ example }) => example))(
  'dashlet gives what is claimed for $example.0',
  async ({ methods: [name], example: [call, old, ours] }) => {
    const result = evaluate(call, name, await loadMethod(name));
    expect(result).toStrictEqual(evaluate(ours));
    expect(result).not.toStrictEqual(evaluate(old));
  },
);

test('each compared package is a method of both lodash and dashlet', () => {
  const ours = new Set(methods.map(({ id }) => id));
  expect(Object.keys(COMPARISONS).filter((name) => !ours.has(name) || !Object.hasOwn(lodash, name))).toEqual(
    [],
  );
});

test('each difference applies to a release that was run, of every method that it names', () => {
  const unseen = OLD_DIFFERENCES.flatMap((difference) =>
    difference.methods.filter(
      (name) => !COMPARISONS[name].ran.some((version) => shows(difference, name, version)),
    ),
  );
  expect(unseen).toEqual([]);
});

test('a rebuilt release has none of the notes of the ones before it', () => {
  const verdictOn = (version, published = ['dashlet.omit']) =>
    judge({ name: 'lodash.omit', version, isAltered: false }, new Set(published));
  expect(verdictOn('4.5.0').notes).toEqual(['Ignores deep paths.']);
  expect(verdictOn('4.18.0').notes).toEqual([]);
  expect(verdictOn('4.18.0', [])).toEqual({ reason: 'There is no dashlet.omit.' });
});

test('docs/old-packages.md is in step with the data: if not, run "npx tsx scripts/docs/writeOldPackages.ts"', () => {
  const page = readFileSync(join(ROOT, 'docs', 'old-packages.md'), 'utf8');
  const unpadded = (text: string) => text.replace(/ +/g, ' ').replace(/-{3,}/g, '---');
  expect(page).toContain('Ignores deep paths.');
  expect(unpadded(page)).toBe(unpadded(withTables(page)));
});
