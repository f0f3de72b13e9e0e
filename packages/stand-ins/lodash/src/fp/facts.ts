// What sets each method of lodash/fp apart from its namesake. Each table is written by value, and read by name.
import { byName } from '../byName.js';

/** How many arguments a method takes. One that is not here is left as it is. */
export const ARITIES: Map<string, number> = byName([
  [
    1,
    `assignAll assignInAll attempt castArray ceil create curry curryRight defaultsAll defaultsDeepAll floor
    flow flowRight fromPairs invert iteratee memoize method mergeAll methodOf mixin nthArg over overEvery
    overSome rest reverse round runInContext spread template trim trimEnd trimStart uniqueId words
    zipAll`,
  ],
  [
    2,
    `add after ary assign assignAllWith assignIn assignInAllWith at before bind bindAll bindKey chunk
    cloneDeepWith cloneWith concat conformsTo countBy curryN curryRightN debounce defaults defaultsDeep
    defaultTo delay difference divide drop dropRight dropRightWhile dropWhile endsWith eq every filter find
    findIndex findKey findLast findLastIndex findLastKey flatMap flatMapDeep flattenDepth forEach
    forEachRight forIn forInRight forOwn forOwnRight get groupBy gt gte has hasIn includes indexOf
    intersection invertBy invoke invokeMap isEqual isMatch join keyBy lastIndexOf lt lte map mapKeys
    mapValues matchesProperty maxBy meanBy merge mergeAllWith minBy multiply nth omit omitBy overArgs pad
    padEnd padStart parseInt partial partialRight partition pick pickBy propertyOf pull pullAll pullAt
    random range rangeRight rearg reject remove repeat restFrom result sampleSize some sortBy sortedIndex
    sortedIndexOf sortedLastIndex sortedLastIndexOf sortedUniqBy split spreadFrom startsWith subtract sumBy
    take takeRight takeRightWhile takeWhile tap throttle thru times trimChars trimCharsEnd trimCharsStart
    truncate union uniqBy uniqWith unset unzipWith without wrap xor zip zipObject zipObjectDeep`,
  ],
  [
    3,
    `assignInWith assignWith clamp differenceBy differenceWith findFrom findIndexFrom findLastFrom
    findLastIndexFrom getOr includesFrom indexOfFrom inRange intersectionBy intersectionWith invokeArgs
    invokeArgsMap isEqualWith isMatchWith flatMapDepth lastIndexOfFrom mergeWith orderBy padChars
    padCharsEnd padCharsStart pullAllBy pullAllWith rangeStep rangeStepRight reduce reduceRight replace set
    slice sortedIndexBy sortedLastIndexBy transform unionBy unionWith update xorBy xorWith zipWith`,
  ],
  [4, 'fill setWith updateWith'],
]);

/** For each argument of the plain method, its place in a call. This is the order for each arity… */
export const USUAL_ORDERS: Record<number, number[]> = { '2': [1, 0], '3': [2, 0, 1], '4': [3, 2, 0, 1] };

/** …and these are the exceptions. An empty order moves nothing. */
export const ORDERS: Map<string, number[]> = byName([
  [
    [],
    `add assign assignIn bind bindKey concat difference divide eq gt gte isEqual lt lte matchesProperty merge
    multiply overArgs partial partialRight propertyOf random range rangeRight subtract zip zipObject
    zipObjectDeep`,
  ],
  [[1, 0], 'assignInAllWith assignAllWith mergeAllWith'],
  [
    [1, 2, 0],
    `assignInWith assignWith differenceBy differenceWith intersectionBy intersectionWith isEqualWith
    mergeWith rangeStep rangeStepRight unionBy unionWith xorBy xorWith zipWith`,
  ],
  [
    [2, 1, 0],
    `getOr isMatchWith padChars padCharsEnd padCharsStart pullAllBy pullAllWith sortedIndexBy
    sortedLastIndexBy`,
  ],
  [[3, 1, 2, 0], 'setWith updateWith'],
]);

/** Which of its arguments a callback gets. */
export const CALLBACK_ARGUMENTS: Map<string, number[]> = byName([
  [
    [0],
    `dropRightWhile dropWhile every filter find findFrom findIndex findIndexFrom findKey findLast
    findLastFrom findLastIndex findLastIndexFrom findLastKey flatMap flatMapDeep flatMapDepth forEach
    forEachRight forIn forInRight forOwn forOwnRight map mapValues partition reject remove some
    takeRightWhile takeWhile times`,
  ],
  [[1], 'mapKeys'],
  [[0, 1], 'reduce transform'],
  [[1, 0], 'reduceRight'],
]);

/** The place of the argument that is a list of arguments. */
export const SPREADS: Map<string, number> = byName([
  [
    0,
    `assignAll assignAllWith assignInAll assignInAllWith defaultsAll defaultsDeepAll mergeAll mergeAllWith
    zipAll`,
  ],
  [1, 'partial partialRight without'],
  [2, 'invokeArgs invokeArgsMap'],
]);

/** The methods that take further arguments too. */
export const VARIADIC: readonly string[] = [
  'castArray',
  'flow',
  'flowRight',
  'iteratee',
  'mixin',
  'rearg',
  'runInContext',
];

/** What the plain method changes: an array, an object, or the objects along a path. */
export const MUTATIONS: Map<string, 'array' | 'object' | 'set'> = byName([
  ['array', `fill pull pullAll pullAllBy pullAllWith pullAt remove reverse`],
  [
    'object',
    `assign assignAll assignAllWith assignIn assignInAll assignInAllWith assignInWith assignWith defaults
    defaultsAll defaultsDeep defaultsDeepAll merge mergeAll mergeAllWith mergeWith`,
  ],
  ['set', 'set setWith unset update updateWith'],
]);

/** The plain method behind each name that only lodash/fp has. */
// oxfmt-ignore
export const BASES: Map<string, string> = byName(Object.entries({
  assign: 'assignAll', assignIn: 'assignInAll', assignInWith: 'assignInAllWith',
  assignWith: 'assignAllWith', curry: 'curryN', curryRight: 'curryRightN', defaults: 'defaultsAll',
  defaultsDeep: 'defaultsDeepAll', find: 'findFrom', findIndex: 'findIndexFrom', findLast: 'findLastFrom',
  findLastIndex: 'findLastIndexFrom', get: 'getOr propertyOf', includes: 'includesFrom',
  indexOf: 'indexOfFrom', invoke: 'invokeArgs', invokeMap: 'invokeArgsMap', lastIndexOf: 'lastIndexOfFrom',
  merge: 'mergeAll', mergeWith: 'mergeAllWith', pad: 'padChars', padEnd: 'padCharsEnd',
  padStart: 'padCharsStart', range: 'rangeStep', rangeRight: 'rangeStepRight', rest: 'restFrom',
  spread: 'spreadFrom', trim: 'trimChars', trimEnd: 'trimCharsEnd', trimStart: 'trimCharsStart',
  zip: 'zipAll',
}));

/** The method that each alias stands for. */
// oxfmt-ignore
export const ALIASES: Map<string, string> = byName(Object.entries({
  ary: 'nAry', assignIn: 'extend', assignInAll: 'extendAll', assignInAllWith: 'extendAllWith',
  assignInWith: 'extendWith', at: 'paths props', conformsTo: 'conforms where', constant: 'always',
  dropRight: 'dropLast', dropRightWhile: 'dropLastWhile', eq: 'identical', every: 'all', flatten: 'unnest',
  flow: 'pipe', flowRight: 'compose', forEach: 'each', forEachRight: 'eachRight', get: 'property path prop',
  getOr: 'pathOr propOr', head: 'first', includes: 'contains', initial: 'init', invert: 'invertObj',
  isEqual: 'equals', isMatch: 'matches whereEq', keyBy: 'indexBy', map: 'pluck',
  matchesProperty: 'pathEq propEq', negate: 'complement', omit: 'omitAll', over: 'juxt',
  overArgs: 'useWith', overEvery: 'allPass', overSome: 'anyPass', pick: 'pickAll', placeholder: '__',
  rest: 'unapply', set: 'assoc assocPath', some: 'any', spread: 'apply', stubFalse: 'F', stubTrue: 'T',
  takeRight: 'takeLast', takeRightWhile: 'takeLastWhile', toPairs: 'entries', toPairsIn: 'entriesIn',
  unset: 'dissoc dissocPath', xor: 'symmetricDifference', xorBy: 'symmetricDifferenceBy',
  xorWith: 'symmetricDifferenceWith', zipObject: 'zipObj',
}));
