// Bigints work wherever numbers do. lodash throws on most of these calls, so parity cannot check their values.
import { inspect } from 'node:util';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { loadMethod } from '../support/library.js';

/** `BIG` and `BIG + 1n` round to the same number, so only exact arithmetic tells them apart. */
const BIG = 2n ** 64n;

/** A method, its arguments and its result. */
type Row = [name: string, args: unknown[], expected: unknown];

const calculations: Row[] = [
  ['add', [BIG, 1n], 18446744073709551617n],
  ['add', [Object(1n), 2n], 3n],
  ['add', [1n, 0.5], 1.5],
  ['add', [1n, null], 1],
  ['add', [1n, '2'], '12'],
  ['subtract', [BIG + 1n, BIG], 1n],
  ['subtract', [1, 3n], -2],
  ['multiply', [BIG + 1n, -2n], -36893488147419103234n],
  ['multiply', [3n, 0.5], 1.5],
  ['divide', [-7n, 2n], -3n],
  ['divide', [7n, 2], 3.5],
  ['divide', [1n, 0], Infinity],
  ['sum', [[BIG, 1n]], 18446744073709551617n],
  ['sum', [new Set([1n, -1n])], 0n],
  ['sum', [new BigInt64Array([1n, 2n])], 3n],
  ['sum', [[{ n: 1n }, { n: Object(2n) }], 'n'], 3n],
  ['sum', [[BIG + 1n, 0.5, -BIG]], 1.5],
  ['sum', [[BIG + 1n, undefined]], BIG + 1n],
  ['sum', [[null, BIG, , NaN, 'none', 1n]], BIG + 1n],
  ['sum', [{ a: { n: BIG + 1n }, b: {}, c: null }, 'n'], BIG + 1n],
  ['sum', [[1n, 0]], 1],
  ['product', [[null, BIG + 1n, undefined, 1n]], BIG + 1n],
  ['sumBy', [[BIG, null, undefined, 1n]], BIG + 1n],
  ['sumBy', [[null, undefined, null, Object(BIG), 1n]], BIG + 1n],
  ['sumBy', [[null, 0, 1n]], 1],
  ['mean', [[null, BIG + 1n, null, -BIG]], 0.25],
  ['meanBy', [[{ n: BIG + 1n }, { n: null }, {}, { n: -BIG }], 'n'], 0.25],
  ['add', [undefined, BIG + 1n], BIG + 1n],
  ['max', [[null, BIG + 1n, undefined, BIG]], BIG + 1n],
  ['sumBy', [[{ n: BIG }, {}, { n: 1n }], 'n'], 18446744073709551617n],
  ['sumBy', [[1n, 0.5]], 1.5],
  ['sumBy', [[0.5, Object(1n)]], 1.5],
  ['mean', [[1n, 2n]], 1.5],
  ['mean', [[BIG + 1n, -BIG]], 0.5],
  ['mean', [[1n, 2]], 1.5],
  ['meanBy', [[{ n: 1n }, { n: 4n }], 'n'], 2.5],
  ['clamp', [BIG + 2n, BIG - 1n, BIG + 1n], BIG + 1n],
  ['clamp', [-5n, 0n, 9n], 0n],
  ['clamp', [5n, 3n], 3n],
  ['clamp', [5n, 0, 9], 5],
  ['clamp', [12, 0n, 9n], 9],
  ['clamp', [NaN, 0n, 9n], NaN],
  ['round', [BIG + 1n], BIG + 1n],
  ['round', [BIG + 1n, 2], BIG + 1n],
  ['round', [BIG, -1], 18446744073709551620n],
  ['round', [25n, -1n], 30n],
  ['round', [-25n, -1], -20n],
  ['round', [5n, -Infinity], 0n],
  ['round', [1.25, 1n], 1.3],
  ['floor', [BIG, -1], 18446744073709551610n],
  ['floor', [-1n, -3], -1000n],
  ['ceil', [BIG, -2], 18446744073709551700n],
  ['ceil', [1n, -30], 10n ** 30n],
  ['ceil', [-19n, -1], -10n],
  ['random', [BIG + 1n, BIG + 1n], BIG + 1n],
  ['random', [0n], 0n],
  ['random', [2n, 2], 2],
  ['range', [3n], [0n, 1n, 2n]],
  ['range', [BIG, BIG + 2n], [BIG, BIG + 1n]],
  ['range', [5n, 0n, -2n], [5n, 3n, 1n]],
  ['range', [0n, 1n, 0.5], [0, 0.5]],
  ['range', [1, 3n], [1, 2]],
  ['rangeRight', [BIG, BIG + 5n, 3n], [BIG + 3n, BIG]],
];

const comparisons: Row[] = [
  ['gt', [2n, 1n], true],
  ['gt', [BIG + 1n, BIG], true],
  ['gt', [BIG + 1n, 2 ** 64], true],
  ['gt', [Object(BIG + 1n), BIG], true],
  ['gt', [2n, '1.5'], true],
  ['gte', [BIG, BIG + 1n], false],
  ['gte', [1n, 1], true],
  ['lt', [BIG, BIG + 1n], true],
  ['lt', [1n, NaN], false],
  ['lte', [BIG + 1n, BIG], false],
  ['lte', [10n ** 400n, Infinity], true],
  ['eq', [BIG, 2n ** 64n], true],
  ['isEqual', [[BIG], [BIG + 1n]], false],
  ['isEqual', [Object(BIG), Object(BIG)], true],
  ['inRange', [BIG, BIG, BIG + 1n], true],
  ['inRange', [BIG, BIG + 1n, BIG + 2n], false],
  ['inRange', [0.5, 1n], true],
  ['max', [[BIG, BIG + 1n, 2 ** 64]], BIG + 1n],
  ['min', [[BIG + 1n, BIG]], BIG],
  ['maxBy', [[{ n: BIG }, { n: BIG + 1n }], 'n'], { n: BIG + 1n }],
  ['minBy', [[{ n: 1n }, { n: 0.5 }], 'n'], { n: 0.5 }],
  ['sortBy', [[BIG + 1n, 0.5, BIG, -1n]], [-1n, 0.5, BIG, BIG + 1n]],
  ['orderBy', [[{ n: BIG }, { n: BIG + 1n }], 'n', 'desc'], [{ n: BIG + 1n }, { n: BIG }]],
  ['sortedIndex', [[BIG, BIG + 2n], BIG + 1n], 1],
  ['sortedLastIndex', [[BIG, BIG, BIG + 1n], BIG], 2],
  ['sortedIndexOf', [[BIG, BIG + 1n], BIG + 1n], 1],
  ['uniq', [[BIG, BIG + 1n, BIG]], [BIG, BIG + 1n]],
];

const conversions: Row[] = [
  ['toNumber', [BIG + 1n], 2 ** 64],
  ['toFinite', [-(10n ** 400n)], -Number.MAX_VALUE],
  ['toInteger', [-3n], -3],
  ['toSafeInteger', [BIG], Number.MAX_SAFE_INTEGER],
  ['toLength', [BIG], 4294967295],
  ['toString', [[0n, BIG + 1n]], '0,18446744073709551617'],
  ['toPath', [0n], ['0']],
  ['uniqueId', [0n], expect.stringMatching(/^0\d+$/)],
];

const letters = () => ['a', 'b', 'c'];

const countsAndIndexes: Row[] = [
  ['at', [letters(), 0n, 2n], ['a', 'c']],
  ['chunk', [letters(), 2n], [['a', 'b'], ['c']]],
  ['drop', [letters(), 2n], ['c']],
  ['dropRight', [letters(), 2n], ['a']],
  ['endsWith', ['abc', 'b', 2n], true],
  ['fill', [letters(), '-', 1n, 2n], ['a', '-', 'c']],
  ['find', [letters(), Boolean, 1n], 'b'],
  ['findIndex', [letters(), Boolean, -1n], 2],
  ['findLast', [letters(), Boolean, 1n], 'b'],
  ['findLastIndex', [letters(), Boolean, 0n], 0],
  ['flatMapDepth', [[1], (n) => [[[n]]], 2n], [[1]]],
  ['flattenDepth', [[[[[1]]]], 2n], [[1]]],
  ['get', [letters(), 0n], 'a'],
  ['has', [letters(), [0n]], true],
  ['includes', [letters(), 'a', 1n], false],
  ['includes', ['abc', 'a', 1n], false],
  ['indexOf', [['a', 'a'], 'a', 1n], 1],
  ['lastIndexOf', [['a', 'a'], 'a', 0n], 0],
  ['nth', [letters(), -1n], 'c'],
  ['pad', ['a', 3n], ' a '],
  ['padEnd', ['a', 3n, 0n], 'a00'],
  ['padStart', [0n, 3n], '  0'],
  ['parseInt', ['11', 2n], 3],
  ['pullAt', [letters(), 2n, 0n], ['c', 'a']],
  ['repeat', ['a', 2n], 'aa'],
  ['sampleSize', [['a', 'a', 'a'], 2n], ['a', 'a']],
  ['set', [{}, ['a', 0n], 1], { a: [1] }],
  ['slice', [letters(), 1n, -1n], ['b']],
  ['split', ['a-b-c', '-', 2n], ['a', 'b']],
  ['startsWith', ['abc', 'b', 1n], true],
  ['take', [letters(), 2n], ['a', 'b']],
  ['take', [letters(), BIG], ['a', 'b', 'c']],
  ['takeRight', [letters(), 2n], ['b', 'c']],
  ['times', [2n], [0, 1]],
  ['truncate', ['abcdefgh', { length: 5n }], 'ab...'],
];

describe.each(
  Object.entries({ calculations, comparisons, conversions, 'counts and indexes': countsAndIndexes }),
)('%s', (_, rows) => {
  for (const [name, args, expected] of rows) {
    test(`${name} of ${inspect(args, { breakLength: Infinity })}`, async () => {
      expect((await loadMethod(name))(...args)).toEqual(expected);
    });
  }
});

const listArguments = (...args) => args;

test.each([
  ['after', [2n, listArguments], [undefined, ['a', 'b']]],
  ['before', [1n, listArguments], [undefined, undefined]],
  ['ary', [listArguments, 1n], [['a'], ['a']]],
  ['nthArg', [-1n], ['b', 'b']],
  [
    'rearg',
    [listArguments, [1n, 0n]],
    [
      ['b', 'a'],
      ['b', 'a'],
    ],
  ],
  [
    'rest',
    [listArguments, 1n],
    [
      ['a', ['b']],
      ['a', ['b']],
    ],
  ],
] as Row[])(
  'the function that %s makes honours a bigint count, over two calls',
  async (name, args, expected) => {
    const made = (await loadMethod(name))(...args);
    expect([made('a', 'b'), made('a', 'b')]).toEqual(expected);
  },
);

test('curry, curryRight and spread take a bigint position', async () => {
  const [curry, curryRight, spread] = await Promise.all(['curry', 'curryRight', 'spread'].map(loadMethod));
  expect(curry(listArguments, 2n)('a')('b')).toEqual(['a', 'b']);
  expect(curryRight(listArguments, 2n)('a')('b')).toEqual(['b', 'a']);
  expect(spread(listArguments, 1n)('a', ['b', 'c'])).toEqual(['a', 'b', 'c']);
});

test.each(['debounce', 'throttle', 'delay'])('%s waits for a bigint of milliseconds', async (name) => {
  const method = await loadMethod(name);
  const callback = vi.fn();
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  if (name === 'delay') method(callback, 20n);
  else method(callback, 20n, { leading: false })();
  vi.advanceTimersByTime(19);
  expect(callback).toHaveBeenCalledTimes(0);
  vi.advanceTimersByTime(1);
  expect(callback).toHaveBeenCalledTimes(1);
});
