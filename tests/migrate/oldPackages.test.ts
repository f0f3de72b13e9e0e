import lodash from 'lodash';
import { expect, test } from 'vitest';
import { judge, shows } from '../../packages/migrate/src/compatibility.js';
import { OLD_DIFFERENCES } from '../../packages/migrate/src/oldPackages/differences.js';
import { COMPARISONS } from '../../packages/migrate/src/oldPackages/releases.js';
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
