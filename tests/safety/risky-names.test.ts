// Own keys named `constructor`, `prototype` or `__proto__` are data, and stay own keys.
import { describe, expect, test } from 'vitest';
import { loadMethod } from '../support/library.js';

const undecided = () => undefined;
const holding = (key: string, value: unknown = { n: 1 }) => ({ [key]: value });

/** Methods, how to call each, and what the result then holds at the key, if not `{ n: 1 }`. */
type Row = [names: string, run: (method: any, key: string) => any, holds?: (key: string) => unknown];

const WRITERS: Row[] = [
  [
    'clone cloneDeep cloneWith cloneDeepWith mapValues mapValuesDeep pickBy toObject toPlainObject filterKeys',
    (method, key) => method(holding(key)),
  ],
  ['cloneDeep mapValuesDeep omitDeep', (method, key) => method([holding(key)])[0]],
  ['assign assignIn extend defaults defaultsDeep merge create', (method, key) => method({}, holding(key))],
  ['assignWith assignInWith extendWith mergeWith', (method, key) => method({}, holding(key), undecided)],
  ['merge defaultsDeep', (method, key) => method({ a: {} }, { a: holding(key) }).a],
  ['merge defaultsDeep', (method, key) => method(holding(key, {}), holding(key))],
  ['omit omitDeep', (method, key) => method(holding(key), 'other')],
  ['omit', (method, key) => method({ a: holding(key, { n: 1, m: 2 }) }, `a.${key}.m`).a],
  ['omitBy rejectKeys', (method, key) => method(holding(key), () => false)],
  ['pick', (method, key) => method(holding(key), key)],
  ['pick', (method, key) => method(holding(key), `${key}.n`)],
  ['set setWith', (method, key) => method(holding(key, {}), [key, 'n'], 1)],
  ['update updateWith', (method, key) => method(holding(key, { n: 0 }), [key, 'n'], (n) => n + 1)],
  ['zipObject', (method, key) => method([key], [{ n: 1 }])],
  ['zipObjectDeep', (method, key) => method(['a', ['a', key, 'n']], [holding(key, {}), 1]).a],
  ['fromPairs', (method, key) => method([[key, { n: 1 }]])],
  ['toObject', (method, key) => method(new Map([[key, { n: 1 }]]))],
  ['keyBy mapKeys', (method, key) => method([{ n: 1 }], () => key)],
  ['renameKeys', (method, key) => method({ a: { n: 1 } }, { a: key })],
  ['renameKeys', (method, key) => method(holding(key), {})],
  ['defaultDict', (method, key) => ({ ...Object.assign(method(0), holding(key)) })],
  ['groupBy nest', (method, key) => method([1, 2], () => key), () => [1, 2]],
  ['countBy', (method, key) => method([key, key]), () => 2],
  ['invert', (method, key) => method({ a: key }), () => 'a'],
  ['invertBy', (method, key) => method({ a: key }), () => ['a']],
];

const READERS: Required<Row>[] = [
  ['keys keysIn', (method, key) => method(holding(key)), (key) => [key]],
  ['functions functionsIn', (method, key) => method(holding(key, undecided)), (key) => [key]],
  ['findKey findLastKey maxKeyBy minKeyBy', (method, key) => method(holding(key)), (key) => key],
  ['values valuesIn toArray map', (method, key) => method(holding(key, 1)), () => [1]],
  ['toPairs toPairsIn entries entriesIn', (method, key) => method(holding(key, 1)), (key) => [[key, 1]]],
  ['size sum', (method, key) => method(holding(key, 1)), () => 1],
  ['isEmpty', (method, key) => method(holding(key)), () => false],
  ['isPlainObject', (method, key) => method(holding(key)), () => true],
  ['get result', (method, key) => method(holding(key), [key, 'n']), () => 1],
  ['has hasIn', (method, key) => method(holding(key), [key, 'n']), () => true],
  ['invoke', (method, key) => method(holding(key, [1, 2]), [key, 'join'], '+'), () => '1+2'],
  ['unset', (method, key) => method(holding(key), [key, 'n'], { strict: true }), () => true],
  ['omit omitDeep', (method, key) => Object.keys(method(holding(key), key)), () => []],
  [
    'isEqual isMatch',
    (method, key) => [1, 2].map((n) => method(holding(key), holding(key, { n }))),
    () => [true, false],
  ],
  [
    'matches',
    (method, key) => [1, 2].map((n) => method({ a: holding(key) })({ a: holding(key, { n }) })),
    () => [true, false],
  ],
  ['memoize', (method, key) => method(String)(key), (key) => key],
  ['uniq union duplicates', (method, key) => method([key, key]), (key) => [key]],
];

describe.each(['constructor', 'prototype', '__proto__'])('the key %s', (key) => {
  for (const [names, run, holds = () => ({ n: 1 })] of WRITERS) {
    test.each(names.split(' '))('is an own key of what %s gives', async (name) => {
      const result = run(await loadMethod(name), key);
      expect(Object.entries(result)).toEqual([[key, holds(key)]]);
      expect(Object.getPrototypeOf(result)).toEqual({});
    });
  }

  for (const [names, run, gives] of READERS) {
    test.each(names.split(' '))('is data to %s', async (name) => {
      expect(run(await loadMethod(name), key)).toEqual(gives(key));
    });
  }
});
