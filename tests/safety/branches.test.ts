// The methods that enter arrays and plain objects: on risky names, on proxies and objects of other realms, and on data
// that shares its branches.
import { runInNewContext } from 'node:vm';
import _ from 'dashlet';
import { freeze } from 'immer';
import { observable } from 'mobx';
import { describe, expect, test } from 'vitest';
import { reactive } from 'vue';
import { chainOf } from '../support/structures.js';

/** Calls that give their data back as it was, in a copy. */
const COPIES: Record<string, (data: any) => unknown> = {
  mergeDeep: (data) => _.mergeDeep([{}, data, data]),
  mapKeysDeep: (data) => _.mapKeysDeep(data, (_value, key) => key),
  camelCaseKeys: (data) => _.camelCaseKeys(data, { exclude: ['__proto__'] }),
  snakeCaseKeys: (data) => _.snakeCaseKeys(data, { exclude: ['__proto__'] }),
  sortKeys: (data) => _.sortKeys(data, { deep: true }),
  omitDeepBy: (data) => _.omitDeepBy(data, _.isNil),
};

const ROUND_TRIPS: typeof COPIES = {
  ...COPIES,
  'flattenObject and unflattenObject': (data) => _.unflattenObject(_.flattenObject(data)),
  stableStringify: (data) => JSON.parse(_.stableStringify(data)),
  'walk and setPath': (data) => {
    let copy;
    _.walk(data, (value, path) => _.isObject(value) || (copy = _.setPath(copy, path, value)));
    return copy;
  },
  'diff and updatePath': (data) =>
    _.diff({}, data).reduce((copy, { path, after }) => _.updatePath(copy, path, () => after), {}),
};

const RISKY =
  '{"__proto__":{"polluted":1},"constructor":{"prototype":{"polluted":[{"__proto__":2}]}},"length":1}';
const PLAIN = '{"a":[{"b":1},[2]],"c":{"d":"e"}}';

const deepProxy = (value) =>
  _.isObject(value) ? new Proxy(value, { get: (target, key) => deepProxy(target[key]) }) : value;

describe.each<[string, string, (text: string) => unknown]>([
  ['risky names', RISKY, JSON.parse],
  ['risky names in another realm', RISKY, (text) => runInNewContext('JSON.parse(text)', { text })],
  [
    'objects with no prototype',
    PLAIN,
    (text) =>
      JSON.parse(text, (_key, value) =>
        _.isPlainObject(value) ? Object.setPrototypeOf(value, null) : value,
      ),
  ],
  ['proxies that are made at each read', PLAIN, (text) => deepProxy(JSON.parse(text))],
  ["Vue's reactive objects", PLAIN, (text) => reactive(JSON.parse(text))],
  ["MobX's observables", PLAIN, (text) => observable(JSON.parse(text))],
  ["Immer's frozen state", PLAIN, (text) => freeze(JSON.parse(text), true)],
])('%s', (_title, text, make) => {
  test.each(Object.entries(ROUND_TRIPS))(
    '%s keeps the data, and changes neither it nor a prototype',
    (_name, run) => {
      const data = make(text);
      expect([JSON.stringify(run(data)), JSON.stringify(data)]).toEqual([text, text]);
      expect('polluted' in {}).toBe(false);
    },
  );
});

test('isShallowEqual takes proxies and other realms for what they hold', () => {
  const code = '[{ a: 1 }, [1], new Map([[1, 2]]), new Set([1])]';
  const ours = [{ a: 1 }, [1], new Map([[1, 2]]), new Set([1])];
  for (const theirs of [runInNewContext(code), reactive(structuredClone(ours))]) {
    expect(ours.map((value, index) => _.isShallowEqual(value, theirs[index]))).toEqual([
      true,
      true,
      true,
      true,
    ]);
  }
});

test.each([
  '__proto__.polluted',
  'constructor.prototype.polluted',
  'toString.polluted',
  'a[0].__proto__.polluted',
])('the path %s leads to data, and to no built-in', (path) => {
  const update = (object) =>
    _.updatePath(object, path.replace('.polluted', ''), (found = {}) =>
      Object.assign(found, { polluted: 1 }),
    );
  for (const result of [
    _.setPath({ a: [{}] }, path, 1),
    update({ a: [{}] }),
    _.unflattenObject({ [path]: 1 }),
  ]) {
    expect(_.has(result, path)).toBe(true);
  }
  expect(
    [Object.prototype, Object, Object.prototype.toString].filter((owner) => 'polluted' in owner),
  ).toEqual([]);
});

describe('branches that are shared level after level', () => {
  const LEVELS = 40;

  test.each(
    Object.entries({
      ...COPIES,
      walk: (data) => _.walk(data, _.noop),
      diff: (data) => _.diff([0, data], [1, _.sortKeys(data, { deep: true })]),
    }),
  )('%s reads each a few times at most', (_name, run) => {
    let reads = 0;
    const counted = (node) => ({
      get left() {
        if (++reads > 10 * LEVELS) throw new Error('The work is not linear');
        return node;
      },
      right: node,
    });
    run(chainOf(LEVELS, counted));
    expect(reads).toBeGreaterThanOrEqual(LEVELS);
  });

  test('deepFreeze freezes them all', () => {
    const end = {};
    _.deepFreeze(chainOf(LEVELS, (node) => [node, node], end));
    expect(Object.isFrozen(end)).toBe(true);
  });
});

test.each(['dedent', 'slugify', 'capitalizeWords', 'constantCase', 'sentenceCase'])(
  '%s gets through long runs of one character',
  (name) => {
    for (const piece of [' ', '\n', '\n ', "'", 'é', 'a\u0301', '-']) {
      expect(_[name](`a${piece.repeat(50_000)}z`)).toMatch(/^a/i);
    }
  },
);
