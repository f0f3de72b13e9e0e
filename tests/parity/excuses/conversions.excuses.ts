// Where lodash throws on a value that it cannot convert, it is given one that it can.
import { types } from 'node:util';
import lodash from 'lodash';
import { isReactive } from 'vue';
import { differences as deepDifferences } from '../../../scripts/differences/deep.js';
import { failedWith, withoutIdentities, type DeclaredExcuse } from './excuse.js';
import { replaceDeep } from './replace.js';

const kind = 'Other crashes and lost data';
const failedOnSymbol = failedWith(/^Cannot convert a Symbol value/);
const failedOnObject = failedWith(/^Cannot convert object to primitive/);

/** Replaces primitives all through the input, also those that an object's own `valueOf` gives. */
const replacing = (replace: (value: any) => unknown) => (args: any[]) =>
  replaceDeep(args, (value) => {
    const valueOf = Object.getOwnPropertyDescriptor(Object(value), 'valueOf')?.value;
    if (typeof valueOf === 'function') value.valueOf = () => replace(valueOf.call(value));
    return replace(value);
  });

function bigintToNumber(value: unknown) {
  if (types.isBigIntObject(value)) return Object(Number(value));
  return typeof value === 'bigint' ? Number(value) : value;
}

const bigintsAsNumbers = (text: string) =>
  text.replace(/\b(\d+)n\b/g, '$1').replace(/(?:foreign )?BigInt\{/g, 'Number{');

/** lodash's total, in which adding a symbol gives NaN. */
function totalPastSymbols(list: any, iteratee?: unknown) {
  const plus = (total, value) => {
    const result = lodash.attempt(() => total + value);
    return result instanceof TypeError && /Symbol/.test(result.message) ? NaN : total + value;
  };
  const values = lodash.map(Array.from(list), lodash.unary(lodash.iteratee(iteratee)));
  return values.filter((value) => value !== undefined).reduce(plus);
}

const withoutClass = (object) =>
  types.isMap(object) || types.isSet(object) || isReactive(object) ? object : { ...object };
const withoutSymbol = (total) => (lodash.isSymbol(total) ? NaN : total);

export default [
  {
    kind: 'BigInt',
    methods: 'all',
    applies: (reference) => failedWith(/BigInt/)(reference) || failedOnSymbol(reference),
    convert: replacing(bigintToNumber),
    blur: bigintsAsNumbers,
  },
  {
    kind: 'BigInt',
    methods: ['over', 'overEvery', 'overSome'],
    // Only the shorthands are converted, since a callback can tell a bigint from a number.
    applies: failedWith(/BigInt/),
    convert: ([shorthands, calls]) => [replacing(bigintToNumber)(shorthands), calls],
    blur: bigintsAsNumbers,
  },
  {
    kind: 'BigInt',
    methods: ['divide'],
    applies: ({ args: [dividend, divisor] }) => typeof dividend === 'bigint' && divisor === 0n,
    correct: () => (dividend, divisor) => dividend / divisor,
  },
  {
    kind: 'BigInt',
    methods: deepDifferences.filter(({ kind }) => kind === 'BigInt').flatMap(({ methods }) => methods),
    applies: ({ argsBefore }) => argsBefore.includes('BigInt{'),
    // No generated number is this large and this round, so none becomes equal to a bigint.
    convert: replacing((value) =>
      bigintToNumber(value) === value
        ? value
        : types.isBigIntObject(value)
          ? Object(7e15 + Number(value))
          : 7e15 + Number(value),
    ),
    blur: (text) => text.replace(/\b70{14}(\d)\b/g, '$1n').replace(/(?:foreign )?BigInt\{/g, 'Number{'),
  },
  {
    kind,
    methods: 'all',
    applies: (reference) => failedWith(/BigInt/)(reference) || failedOnSymbol(reference),
    convert: replacing((value) => (typeof value === 'symbol' || types.isSymbolObject(value) ? NaN : value)),
    blur: (text) =>
      withoutIdentities(text)
        .replace(/Symbol\{Symbol\(\w?\)\}|Symbol\(\w?\)|"NaN"/g, 'NaN')
        .replace(/@\d+/g, '@'),
  },
  {
    kind,
    methods: ['sumBy'],
    applies: failedOnSymbol,
    correct: () => totalPastSymbols,
  },
  {
    kind,
    methods: ['mean', 'meanBy'],
    applies: failedOnSymbol,
    correct: (method) => (list, iteratee) =>
      withoutSymbol(totalPastSymbols(list, method === lodash.mean ? undefined : iteratee)) / list.length,
  },
  {
    kind,
    methods: ['sortBy', 'orderBy', 'sortedIndex', 'sortedIndexBy', 'sortedLastIndex', 'sortedLastIndexBy'],
    applies: failedOnObject,
    convert: replacing((value) =>
      Object(value) === value && !Object.getPrototypeOf(value)
        ? Object.setPrototypeOf(value, Object.prototype)
        : value,
    ),
    blur: (text) => text.replaceAll('(null){', 'Object{'),
  },
  {
    kind,
    methods: ['bindKey'],
    applies: (reference) => failedOnSymbol(reference) || failedOnObject(reference),
    correct: (bindKey) => (object) => bindKey(object, 'key'),
  },
  {
    kind,
    methods: ['toPairs', 'toPairsIn', 'entries', 'entriesIn'],
    applies: failedWith(/^Method .*(?:Map|Set)\.prototype.* incompatible receiver/),
    correct: (toPairs) => (object) =>
      toPairs(object instanceof Map || object instanceof Set ? withoutClass(object) : object),
  },
  {
    kind,
    methods: ['attempt'],
    applies: (reference) => failedOnSymbol(reference) || failedOnObject(reference),
    correct:
      (attempt) =>
      (fn, ...args) =>
        attempt(() => {
          try {
            return fn(...args);
          } catch (thrown) {
            throw typeof thrown === 'symbol' ? String(thrown) : Object.prototype.toString.call(thrown);
          }
        }),
  },
] satisfies DeclaredExcuse[];
