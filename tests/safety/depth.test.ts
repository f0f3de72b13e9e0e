// Nesting of any depth gives the result, never a stack overflow.
import { describe, expect, test } from 'vitest';
import { loadMethod } from '../support/library.js';
import { chainOf } from '../support/structures.js';
import { callsWith, EVERY_FUNCTION, overflows } from './sweep.js';

/** Enough to overflow a recursive walk. The packages' own tests take isEqual, cloneDeep, merge and flattenDeep further. */
const DEPTH = 30_000;

const chain = (end: unknown) => chainOf(DEPTH, (next) => ({ next }), end);
const nested = (end: unknown) => chainOf(DEPTH, (inner) => [inner], end);
const [ONE, ALSO_ONE, TWO] = [1, 1, 2].map((n) => chain({ n }));
const [SEVEN, EIGHT] = [7, 8].map(nested);
const LONG_PATH = Array(DEPTH).fill('next');
const undecided = () => undefined;

function endOf(value: any): unknown {
  for (let level = 0; level < DEPTH; level++) value = value.next;
  return value;
}

/** The end of a chain that is a copy all the way down. */
function endOfCopy(copy: unknown): unknown {
  return endOf(copy) === endOf(ONE) ? 'shared' : endOf(copy);
}

type Row = [names: string, run: (method: any) => unknown, gives: unknown];

const ROWS: Record<string, Row[]> = {
  comparing: [
    ['isEqual isMatch', (method) => [method(ONE, ALSO_ONE), method(ONE, TWO)], [true, false]],
    ['isEqualWith isMatchWith', (method) => method(ONE, TWO, (a) => (a === 1 ? true : undefined)), true],
    ['matches iteratee overSome overEvery', (method) => method(ONE)(ALSO_ONE), true],
    ['matchesProperty', (method) => method('next', ONE.next)(ALSO_ONE), true],
    [
      'diff',
      (method) => method(ONE, TWO),
      [{ type: 'change', path: [...LONG_PATH, 'n'], before: 1, after: 2 }],
    ],
    ['where', (method) => method([ALSO_ONE], ONE).length, 1],
    ['filterBy', (method) => method([ALSO_ONE], 'next', ONE.next).length, 1],
  ],
  copying: [
    ['cloneDeep', (method) => endOfCopy(method(ONE)), { n: 1 }],
    ['cloneDeepWith', (method) => endOfCopy(method(ONE, undecided)), { n: 1 }],
    ['merge defaultsDeep', (method) => endOfCopy(method(chain({ m: 0 }), ONE)), { m: 0, n: 1 }],
    ['mergeWith', (method) => endOfCopy(method(chain({ m: 0 }), ONE, undecided)), { m: 0, n: 1 }],
    ['omit', (method) => endOfCopy(method(ONE, [[...LONG_PATH, 'n']])), {}],
    ['omitDeep', (method) => endOfCopy(method(ONE, 'n')), {}],
    ['omitDeepBy', (method) => endOfCopy(method(ONE, (value) => value === 1)), {}],
    ['mergeDeep', (method) => endOfCopy(method([chain({ m: 0 }), ONE])), { m: 0, n: 1 }],
    ['mapKeysDeep', (method) => endOfCopy(method(ONE, (_, key) => (key === 'n' ? 'm' : key))), { m: 1 }],
    ['camelCaseKeys snakeCaseKeys sortKeys', (method) => endOfCopy(method(ONE, { deep: true })), { n: 1 }],
    ['setPath', (method) => endOfCopy(method(ONE, [...LONG_PATH, 'n'], 2)), { n: 2 }],
    ['updatePath', (method) => endOfCopy(method(ONE, [...LONG_PATH, 'n'], String)), { n: '1' }],
    ['mapValuesDeep', (method) => endOfCopy(method(ONE, String)), { n: '1' }],
  ],
  flattening: [
    ['flattenDeep', (method) => method(SEVEN), [7]],
    ['flattenDepth', (method) => method(SEVEN, Infinity), [7]],
    ['flatMapDeep', (method) => method([SEVEN]), [7]],
    ['flatMapDepth', (method) => method([SEVEN], null, Infinity), [7]],
    ['flattenObject', (method) => method(ONE), { [`${LONG_PATH.join('.')}.n`]: 1 }],
    ['unflattenObject', (method) => endOf(method({ [LONG_PATH.join('.')]: 1 })), 1],
  ],
  visiting: [
    ['deepFreeze', (method) => Object.isFrozen(endOf(method(chain({})))), true],
    [
      'walk',
      (method) => {
        let found;
        method(ONE, (value, path) => value === 1 && (found = path));
        return found;
      },
      [...LONG_PATH, 'n'],
    ],
  ],
  'long paths': [
    ['get result', (method) => method(ONE, LONG_PATH), { n: 1 }],
    ['has hasIn', (method) => method(ONE, LONG_PATH.join('.')), true],
    ['at', (method) => method(ONE, [LONG_PATH]), [{ n: 1 }]],
    ['pluck', (method) => method([ONE], LONG_PATH), [{ n: 1 }]],
    ['property', (method) => method(LONG_PATH)(ONE), { n: 1 }],
    ['propertyOf', (method) => method(ONE)(LONG_PATH), { n: 1 }],
    ['invoke', (method) => method(ONE, [...LONG_PATH, 'n', 'toFixed'], 1), '1.0'],
    ['pick', (method) => endOf(method(ONE, [LONG_PATH])), { n: 1 }],
    ['set setWith', (method) => endOf(method({}, LONG_PATH, 1)), 1],
    ['update updateWith', (method) => endOf(method({}, LONG_PATH, () => 1)), 1],
    ['zipObjectDeep', (method) => endOf(method([LONG_PATH], [1])), 1],
    ['unset', (method) => method(chain(1), LONG_PATH, { strict: true }), true],
  ],
  'nested arrays as text, numbers and keys': [
    ['toString join camelCase trim', (method) => method(SEVEN), '7'],
    ['compareBy', (method) => [EIGHT, SEVEN].sort(method())[0] === SEVEN, true],
    ['percentile', (method) => method([SEVEN, EIGHT], 50), 7.5],
    ['standardDeviation', (method) => method([SEVEN, EIGHT]), 0.5],
    ['stringify stableStringify', (method) => method(SEVEN).length, 2 * DEPTH + 1],
    ['toNumber toInteger round parseInt', (method) => method(SEVEN), 7],
    ['add', (method) => method(SEVEN, EIGHT), 15],
    ['sum', (method) => method([SEVEN, EIGHT]), 15],
    ['sumBy', (method) => method([SEVEN, EIGHT]), '78'],
    ['max maxBy', (method) => method([SEVEN, EIGHT]) === EIGHT, true],
    ['min minBy', (method) => method([EIGHT, SEVEN]) === SEVEN, true],
    ['sortBy orderBy sortWith', (method) => method([EIGHT, SEVEN])[0] === SEVEN, true],
    ['sortedIndex sortedLastIndex', (method) => method([SEVEN, 9], EIGHT), 1],
    ['get', (method) => method({ 7: 'found' }, [SEVEN]), 'found'],
    ['set', (method) => method({}, ['list', SEVEN], 1).list.length, 8],
    ['countBy groupBy keyBy invert invertBy', (method) => Object.keys(method([SEVEN])), ['7']],
    ['zipObject', (method) => method([SEVEN], [1]), { 7: 1 }],
    ['fromPairs', (method) => method([[SEVEN, 1]]), { 7: 1 }],
    ['mapKeys', (method) => method([1], () => SEVEN), { 7: 1 }],
    ['toObject', (method) => method(new Map([[SEVEN, 1]])), { 7: 1 }],
  ],
};

test('the chains overflow a recursive walk', () => {
  expect(overflows(structuredClone, [ONE])).toBe(true);
});

describe.each(Object.entries(ROWS))('%s', (_, rows) => {
  for (const [names, run, gives] of rows) {
    test.each(names.split(' '))('%s gives the result', async (name) => {
      expect(run(await loadMethod(name))).toEqual(gives);
    });
  }
});

describe('a deep array in any position', () => {
  // Enough to overflow the engine's own conversion, and cheap enough to try on everything.
  const deep = chainOf(20_000, (inner) => [inner], 1);

  test('overflows the engine', () => {
    expect(overflows(String, [deep])).toBe(true);
  });

  test.each(EVERY_FUNCTION)('does not overflow %s', async (name) => {
    const method = await loadMethod(name);
    const failures = callsWith(() => [deep]).filter(([, args]) => overflows(method, args));
    expect(failures.map(([shape]) => shape)).toEqual([]);
  });
});
