// What holds between the methods on nested data, for any input.
import {
  cloneDeep,
  diff,
  flattenObject,
  get,
  isEqual,
  isPlainObject,
  mapKeysDeep,
  median,
  memoizeArgs,
  mergeDeep,
  omitDeepBy,
  percentile,
  setPath,
  sortKeys,
  stableStringify,
  unflattenObject,
  walk,
} from 'dashlet';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { graph, lookalikes, nested } from '../support/structures.js';

const SEEDED = { seed: 20_240_613, numRuns: 400 };

const awkwardKey = fc.oneof(
  fc.constantFrom(
    'a',
    'b',
    'a.b',
    'a[0]',
    '["a.b"]',
    '0',
    '1',
    '10',
    '-0',
    '',
    'length',
    '__proto__',
    'constructor',
  ),
  fc.string({ unit: fc.constantFrom(...'a0.[]"\'\\\n'), maxLength: 5 }),
);
const scalar = fc.constantFrom<unknown>(0, 1, NaN, 'a', '"', true, null, undefined, new Date(0));

const recordOf = (child) => fc.array(fc.tuple(awkwardKey, child), { maxLength: 4 }).map(Object.fromEntries);
const dataOf = (levels: number) =>
  levels === 0
    ? scalar
    : fc.oneof(scalar, fc.array(dataOf(levels - 1), { maxLength: 3 }), recordOf(dataOf(levels - 1)));
const record = recordOf(dataOf(3));

/** Vitest's own comparison trips over an own `constructor`. */
function expectSame(actual: unknown, expected: unknown): void {
  expect(isEqual(actual, expected), `${JSON.stringify(actual)} against ${JSON.stringify(expected)}`).toBe(
    true,
  );
}

function branchesOf(value: unknown): Set<unknown> {
  const branches = new Set();
  walk(value, (part) => (Array.isArray(part) || isPlainObject(part)) && branches.add(part));
  return branches;
}

test('unflattenObject undoes flattenObject, and get reads each of its paths', () => {
  const options = fc.record({ keepArrays: fc.boolean(), depth: fc.constantFrom(1, 2, Infinity, Infinity) });
  const roots = fc.oneof(record, fc.array(dataOf(2), { minLength: 1, maxLength: 3 }));
  fc.assert(
    fc.property(roots, options, (data, settings) => {
      const flat = flattenObject(data, settings);
      for (const [path, leaf] of Object.entries(flat)) expect(get(data, path), path).toBe(leaf);
      expectSame(unflattenObject(flat), data);
    }),
    { ...SEEDED, numRuns: 1500 },
  );
});

test('diff is empty exactly when isEqual', () => {
  fc.assert(
    fc.property(fc.oneof(lookalikes(nested), lookalikes(graph), fc.tuple(graph, graph)), ([a, b]) => {
      expect(diff(a, b).length === 0).toBe(isEqual(a, b));
    }),
    SEEDED,
  );
});

test('making the changes that diff lists turns one value into the other', () => {
  fc.assert(
    fc.property(fc.oneof(lookalikes(record), fc.tuple(record, record)), ([a, b]) => {
      const patched = { root: cloneDeep(a) };
      for (const { type, path, before, after } of diff(a, b)) {
        const [key, ...back] = ['root', ...path].reverse();
        const owner = back.reduceRight((value, step) => value[step], patched);
        if (type === 'change') expectSame(owner[key], before);
        if (type !== 'remove')
          Object.defineProperty(owner, key, { value: after, enumerable: true, configurable: true });
        else if (Array.isArray(owner)) owner.pop();
        else delete owner[key];
      }
      expectSame(patched.root, b);
    }),
    SEEDED,
  );
});

test('get reads what setPath wrote, the input stays as it was, and a second write changes nothing', () => {
  // An array's length takes only a count.
  const keys = fc.array(
    awkwardKey.filter((key) => key !== 'length'),
    { minLength: 1, maxLength: 4 },
  );
  const path = fc.oneof(
    keys,
    fc.constantFrom('a', 'a.b', 'a[0].b', 'b[1][0]', '["a.b"].a', 'constructor.prototype.a'),
  );
  fc.assert(
    fc.property(fc.clone(dataOf(3), 2), path, dataOf(1), ([data, untouched], where, value) => {
      const next = setPath(data, where, value);
      expect(get(next, where)).toBe(value);
      expectSame(data, untouched);
      expect(setPath(next, where, value)).toBe(next);
    }),
    SEEDED,
  );
});

test('stableStringify ignores the order of keys, and parses back as the text of JSON.stringify does', () => {
  const space = fc.constantFrom(undefined, 0, 2, '\t');
  fc.assert(
    fc.property(fc.oneof(record, fc.array(fc.jsonValue({ stringUnit: 'binary' }))), space, (data, indent) => {
      const text = stableStringify(data, { space: indent });
      const reordered = sortKeys(data, { deep: true, compare: (a, b) => (a < b ? 1 : -1) });
      expect(stableStringify(reordered, { space: indent })).toBe(text);
      expectSame(JSON.parse(text), JSON.parse(JSON.stringify(data)));
      expect(text.length).toBe(JSON.stringify(data, null, indent).length);
    }),
    SEEDED,
  );
});

test('mergeDeep of three is that of the first two and the third, and shares no branch with them', () => {
  const arrays = fc.constantFrom('replace', 'concat');
  fc.assert(
    fc.property(record, record, record, arrays, (a, b, c, rule) => {
      const options = { arrays: rule };
      const merged = mergeDeep([a, b, c], options);
      expectSame(merged, mergeDeep([mergeDeep([a, b], options), c], options));
      const given = branchesOf([a, b, c]);
      expect([...branchesOf(merged)].filter((branch) => given.has(branch))).toEqual([]);
    }),
    SEEDED,
  );
});

test('a copy that is asked to change nothing equals its original, cycles and all', () => {
  fc.assert(
    fc.property(fc.oneof(record, graph), (data) => {
      const copies = [
        mapKeysDeep(data, (_, key) => key),
        sortKeys(data, { deep: true }),
        omitDeepBy(data, () => false),
      ];
      const flatText = (value) =>
        [...branchesOf(value)].map((branch) => Object.keys(branch).sort().join()).sort();
      for (const copy of copies) expect(flatText(copy)).toEqual(flatText(data));
    }),
    SEEDED,
  );
});

test('the 50th percentile is the median', () => {
  fc.assert(
    fc.property(fc.array(fc.double(), { maxLength: 6 }), (numbers) => {
      expect(percentile(numbers, 50) + 0).toBe(median(numbers) + 0);
    }),
    SEEDED,
  );
});

test('memoizeArgs runs its function exactly when a list of the most recent calls lacks the arguments', () => {
  const calls = fc.array(fc.array(fc.nat(2), { maxLength: 3 }), { maxLength: 60, size: 'max' });
  fc.assert(
    fc.property(calls, fc.nat(6), (lists, maxSize) => {
      let runs = 0;
      const memoized = memoizeArgs((...args) => (runs++, args.join()), { maxSize });
      let recent: string[] = [];
      for (const args of lists) {
        const [key, before] = [args.join(), runs];
        expect([memoized(...args), runs === before]).toEqual([key, recent.includes(key)]);
        recent = [key, ...recent.filter((other) => other !== key)].slice(0, maxSize);
      }
    }),
    SEEDED,
  );
});
