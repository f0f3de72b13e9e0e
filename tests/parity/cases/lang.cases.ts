import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { anything, arrayOf, exotic, fresh, number, primitive, text } from '../../support/values.js';
import { asCallback, call, type Cases } from '../case.js';

const KINDS = [
  '({})',
  '[]',
  'Object("")',
  'Object("a")',
  'Object(1)',
  'Object(NaN)',
  'Object(true)',
  'Object(1n)',
  'Object(Symbol())',
  'new Date(0)',
  '/a/',
  'new Error("a")',
  'new Map',
  'new Set',
  'new Set([1])',
  'new WeakMap',
  'new WeakSet',
  'new ArrayBuffer(1)',
  'new SharedArrayBuffer(1)',
  'new BigInt64Array(1)',
  'new Int8Array(0)',
  'new (class Object {})',
  '(function () { return arguments })()',
  '(class {})',
  '(function* () {})',
  '(async function* () {})',
  'Math.max',
  '(() => {}).bind()',
  'Math',
  '[1, 2].values()',
  'Object.create(Error.prototype)',
  'Object.create(String.prototype)',
  'Object.create(Date.prototype)',
  'Object.create(RegExp.prototype)',
  'Object.create(WeakMap.prototype)',
  'new Proxy(new Date(0), {})',
  'new Proxy([], {})',
  'new Proxy({}, {})',
];

/** A value of each built-in kind, from this realm and from another. */
const builtIn = fc
  .constantFrom(...runInNewContext(`[${KINDS.map((source) => `() => ${source}`)}]`))
  .map((make) => make());
const localBuiltIn = fresh(
  () => Object(1n),
  () => new Set(),
  () => new WeakSet(),
  () => new SharedArrayBuffer(1),
  () => Object.create(String.prototype),
  () => Object.create(Number.prototype),
  () => Object.create(Boolean.prototype),
  () => Object.create(Error.prototype),
  () => Object.create({ constructor: Object }),
  () => Object.create(Object.create(null)),
  () => Object.assign(() => 1, { a: 1 }),
  () => {
    function Shape() {}
    return (Shape.prototype = { constructor: Shape });
  },
);

/** An object with the fields that predicates look at, as its own or inherited. */
const lookalike = fc
  .tuple(
    fc.record(
      {
        length: fc.constantFrom<unknown>(0, 1, -1, '1'),
        splice: fresh(() => () => []),
        size: fc.nat(1),
        nodeType: fc.constantFrom(1, 3),
        name: fc.constantFrom<unknown>('a', 1),
        message: fc.constant('b'),
      },
      { requiredKeys: [] },
    ),
    fc.boolean(),
  )
  .map(([fields, inherit]) => (inherit ? Object.create({ ...fields }) : { ...fields }));

const labelled = fc
  .tuple(
    fc.constantFrom(
      'String',
      'Number',
      'Boolean',
      'Symbol',
      'Arguments',
      'Map',
      'Set',
      'WeakMap',
      'Error',
      'Function',
      '',
    ),
    fc.boolean(),
  )
  .map(([label, writable]) =>
    Object.defineProperty({ a: 1 }, Symbol.toStringTag, { value: label, writable }),
  );

const value = fc.oneof(anything, primitive, exotic, builtIn, localBuiltIn, lookalike, labelled);
const numeral = fc.string({
  unit: fc.constantFrom(...'0179.-+e_ \n\u00a0\ufeff', '0x', '0b', '0o', 'f', 'Infinity'),
  maxLength: 4,
});
const convertible = fc.oneof(
  value,
  number,
  numeral,
  primitive.map((inner) => ({ valueOf: () => inner })),
);
const operand = fc.oneof(number, text, anything);
const emoji = fc.string({
  unit: fc.constantFrom('a', 'é', '\u0301', '😀', '👍🏽', '\u200d', '🇳', '\ufe0f', '\ud83d'),
  maxLength: 6,
});

const PREDICATES = [
  'isArguments',
  'isArray',
  'isArrayBuffer',
  'isArrayLike',
  'isArrayLikeObject',
  'isBoolean',
  'isBuffer',
  'isDate',
  'isElement',
  'isEmpty',
  'isError',
  'isFinite',
  'isFunction',
  'isInteger',
  'isLength',
  'isMap',
  'isNaN',
  'isNative',
  'isNil',
  'isNull',
  'isNumber',
  'isObject',
  'isObjectLike',
  'isPlainObject',
  'isRegExp',
  'isSafeInteger',
  'isSet',
  'isString',
  'isSymbol',
  'isTypedArray',
  'isUndefined',
  'isWeakMap',
  'isWeakSet',
];
const CONVERSIONS = ['toFinite', 'toInteger', 'toLength', 'toNumber', 'toSafeInteger', 'toString'];
const COMPARISONS = ['eq', 'gt', 'gte', 'lt', 'lte'];

export default {
  ...Object.fromEntries(PREDICATES.map((name) => [name, call(value)])),
  ...Object.fromEntries(CONVERSIONS.map((name) => [name, [call(convertible), asCallback(numeral)]])),
  ...Object.fromEntries(COMPARISONS.map((name) => [name, call(operand, operand)])),
  castArray: [call(anything, anything), asCallback(anything)],
  toArray: [
    call(value),
    call(
      fc.oneof(
        emoji,
        emoji.map(Object),
        arrayOf(primitive).map((items) => items.values()),
      ),
    ),
  ],
} satisfies Cases;
