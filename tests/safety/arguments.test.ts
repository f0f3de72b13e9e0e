// A method with no lodash namesake to follow refuses a bad argument, with an error that names it.
import { expect, test } from 'vitest';
import { loadMethod } from '../support/library.js';

const fn = () => 1;

type Row = [methods: string, args: unknown[], Kind: ErrorConstructor, names: string];

const THROWING: Row[] = [
  ['limitAsync debounceAsync memoizeAsync memoizeArgs memoizeOne', ['fn', 1], TypeError, 'fn'],
  ['limitAsync', [fn], TypeError, 'concurrency'],
  ['limitAsync', [fn, 0], RangeError, 'concurrency'],
  ['limitAsync debounceAsync', [fn, 1, { signal: new AbortController() }], TypeError, 'signal'],
  ['debounceAsync', [fn, -1], RangeError, 'wait'],
  ['debounceAsync', [fn, 1, { maxWait: '5' }], TypeError, 'maxWait'],
  ['memoizeAsync memoizeArgs', [fn, { maxSize: 1.5 }], RangeError, 'maxSize'],
  ['memoizeAsync memoizeArgs', [fn, { maxAge: NaN }], RangeError, 'maxAge'],
  ['memoizeAsync memoizeArgs', [fn, fn], TypeError, 'options'],
  ['memoizeOne', [fn, {}], TypeError, 'isEqual'],
  ['compareBy', [null], TypeError, 'a rule'],
  ['compareBy', ['a', undefined], TypeError, 'a rule'],
  ['compareBy', [{ key: 'id' }], TypeError, "a rule's keys"],
  ['compareBy', [{ order: 'DESC' }], TypeError, 'order'],
  ['compareBy', [{ nulls: true }], TypeError, 'nulls'],
  ['compareBy', [{ compare: new Intl.Collator() }], TypeError, 'compare'],
  ['mergeDeep', [{}, {}], TypeError, 'objects'],
  ['mergeDeep', [[{}, new Map()]], TypeError, 'each of objects'],
  ['mergeDeep', [[{}, 1]], TypeError, 'each of objects'],
  ['mergeDeep', [[], { arrays: 'merge' }], TypeError, 'arrays'],
  ['mapKeysDeep chunkBy', [[], 'id'], TypeError, 'fn'],
  ['omitDeepBy', [{}, ['id']], TypeError, 'test'],
  ['walk', [{}], TypeError, 'visit'],
  ['camelCaseKeys snakeCaseKeys', [{}, { exclude: 'id' }], TypeError, 'exclude'],
  ['camelCaseKeys snakeCaseKeys', [{}, { exclude: [1] }], TypeError, 'exclude'],
  ['camelCaseKeys sortKeys flattenObject stableStringify slugify variance', [[], true], TypeError, 'options'],
  ['sortKeys', [{}, { compare: 'desc' }], TypeError, 'compare'],
  ['flattenObject', [new Map()], TypeError, 'object'],
  ['flattenObject', [{}, { depth: 0 }], RangeError, 'depth'],
  ['unflattenObject', [[]], TypeError, 'flat'],
  ['setPath updatePath', [{}, undefined, fn], TypeError, 'path'],
  ['setPath updatePath', [{}, {}, fn], TypeError, 'path'],
  ['updatePath', [{}, 'a', 1], TypeError, 'fn'],
  ['stableStringify', [{}, { space: true }], TypeError, 'space'],
  ['dedent slugify capitalizeWords constantCase sentenceCase', [['a']], TypeError, 'text'],
  ['slugify', ['a', { separator: 1 }], TypeError, 'separator'],
  ['chunkBy windowed combinations percentile', [null, 1], TypeError, 'items'],
  ['variance standardDeviation', [5], TypeError, 'items'],
  ['cartesianProduct', [[1], 2], TypeError, 'each of lists'],
  ['windowed', [[], 0], RangeError, 'size'],
  ['windowed combinations', [[], 1.5], RangeError, 'size'],
  ['windowed', [[], 1, { step: 0 }], RangeError, 'step'],
  ['percentile', [[], 101], RangeError, 'p'],
  ['percentile', [[], '50'], TypeError, 'p'],
  ['percentile', [[], 50, 'ms'], TypeError, 'by'],
  ['variance standardDeviation', [[], { by: 'ms' }], TypeError, 'by'],
];

const REJECTING: Row[] = [
  ['mapAsync filterAsync forEachAsync', [null, fn], TypeError, 'items'],
  ['mapAsync forEachAsync attemptAsync retry', [[]], TypeError, 'fn'],
  ['filterAsync', [[], { paid: true }], TypeError, 'test'],
  ['mapAsync filterAsync forEachAsync', [[], fn, 2], TypeError, 'options'],
  ['mapAsync filterAsync forEachAsync', [[], fn, { concurrency: 0 }], RangeError, 'concurrency'],
  ['mapAsync filterAsync forEachAsync', [[], fn, { signal: {} }], TypeError, 'signal'],
  ['retry', [fn, { retries: -1 }], RangeError, 'retries'],
  ['retry', [fn, { delay: '1s' }], TypeError, 'delay'],
  ['retry', [fn, { shouldRetry: true }], TypeError, 'shouldRetry'],
  ['withTimeout', [1, 1], TypeError, 'work'],
  ['withTimeout', [fn, NaN], RangeError, 'ms'],
  ['sleep', [], TypeError, 'ms'],
  ['sleep', [-1], RangeError, 'ms'],
];

const casesOf = (rows: Row[]) =>
  rows.flatMap(([names, args, Kind, argument]) =>
    names.split(' ').map((name) => ({ name, args, Kind, argument })),
  );

test.each(casesOf(THROWING))('$name throws for a bad $argument', async ({ name, args, Kind, argument }) => {
  const method = await loadMethod(name);
  expect(() => method(...args)).toThrow(Kind);
  expect(() => method(...args)).toThrow(`Expected ${argument} to be`);
});

test.each(casesOf(REJECTING))('$name rejects for a bad $argument', async ({ name, args, Kind, argument }) => {
  const outcome = (await loadMethod(name))(...args);
  await expect(outcome).rejects.toThrow(Kind);
  await expect(outcome).rejects.toThrow(`Expected ${argument} to be`);
});
