// Where the published lodash.* packages differ from dashlet. The command's notes and reasons, and the last part of
// docs/differences.md, come from here.

export interface OldDifference {
  /** The methods whose packages show it. */
  methods: readonly string[];
  /** The releases that show it. By default, every compatible one before 4.17. */
  versions?: string;
  /** What the old package does. */
  summary: string;
  /** A call of the first method, and what each side gives, as JavaScript or as `throws`. */
  example?: readonly [call: string, old: string, dashlet: string];
}

export const OLD_DIFFERENCES: readonly OldDifference[] = [
  {
    methods: ['pick'],
    summary: 'Ignores deep paths.',
    example: ["pick({ a: { b: 1, c: 2 } }, 'a.b')", '{}', '{ a: { b: 1 } }'],
  },
  {
    methods: ['omit'],
    summary: 'Ignores deep paths.',
    example: ["omit({ a: { b: 1, c: 2 } }, 'a.b')", '{ a: { b: 1, c: 2 } }', '{ a: { c: 2 } }'],
  },
  {
    methods: ['xor', 'xorBy', 'xorWith'],
    summary: 'Keeps a value that is in an odd number of the arrays.',
    example: ['xor([1], [1], [1])', '[1]', '[]'],
  },
  {
    methods: ['xorBy', 'xorWith'],
    summary: 'Applies the iteratee or comparator to a lone array too.',
    example: ['xorBy([1.1, 1.2], Math.floor)', '[1.1]', '[1.1, 1.2]'],
  },
  {
    methods: ['snakeCase', 'camelCase', 'kebabCase', 'lowerCase', 'startCase', 'upperCase', 'words'],
    summary: 'Splits an ordinal such as 2nd into two words.',
    example: ["snakeCase('the 2nd floor')", "'the_2_nd_floor'", "'the_2nd_floor'"],
  },
  {
    methods: ['escape'],
    summary: 'Also escapes the backtick.',
    example: ["escape('`')", "'&#96;'", "'`'"],
  },
  {
    methods: ['unescape'],
    summary: 'Also unescapes the backtick.',
    example: ["unescape('&#96;')", "'`'", "'&#96;'"],
  },
  {
    methods: ['template'],
    summary: 'Ignores inherited options, and lets code through in the variable and imports options.',
    example: ["template('a', { variable: 'b = 1' })()", "'a'", 'throws'],
  },
  {
    methods: ['sortBy', 'orderBy'],
    summary: 'Does not follow a path that is given as an array.',
    example: [
      "sortBy([{ a: { b: 2 } }, { a: { b: 1 } }], [['a', 'b']])[0]",
      '{ a: { b: 2 } }',
      '{ a: { b: 1 } }',
    ],
  },
  {
    methods: ['debounce', 'throttle'],
    summary: 'Leaves a second timer running when a call arrives after maxWait (for throttle, after wait).',
  },
  {
    methods: ['memoize'],
    summary: 'Has no cache.size, and accepts some resolvers that are not functions.',
    example: ['memoize(String).cache.size', 'undefined', '0'],
  },
  {
    methods: ['cloneDeep', 'clone', 'cloneWith', 'cloneDeepWith', 'matches', 'matchesProperty'],
    summary: 'Throws on an instance of a class that extends Array.',
    example: ['cloneDeep(new (class extends Array {})()).length', 'throws', '0'],
  },
  {
    methods: ['cloneDeep', 'cloneDeepWith', 'matches', 'matchesProperty'],
    summary: 'Overflows the stack on a Map or Set that holds itself.',
    example: ['cloneDeep(((set) => set.add(set))(new Set())).size', 'throws', '1'],
  },
  {
    methods: ['cloneDeepWith', 'cloneWith'],
    summary: 'Does not call the customizer for the values of a Map or Set.',
    example: [
      'cloneDeepWith(new Set([1]), (value) => (value === 1 ? 2 : undefined))',
      'new Set([1])',
      'new Set([2])',
    ],
  },
  {
    methods: ['isEqualWith', 'isMatchWith'],
    summary: 'Ignores symbol keys.',
    example: ['isEqualWith({ [Symbol.iterator]: 1 }, {})', 'true', 'false'],
  },
  {
    methods: ['uniqWith', 'unionWith', 'intersectionWith', 'cloneWith', 'cloneDeepWith', 'wrap'],
    summary: 'Throws if the callback is not a function.',
    example: ['uniqWith([1, 2], {})', 'throws', '[1, 2]'],
  },
  {
    methods: [
      'groupBy',
      'assign',
      'assignIn',
      'assignInWith',
      'assignWith',
      'clone',
      'cloneDeep',
      'cloneDeepWith',
      'cloneWith',
      'countBy',
      'fromPairs',
      'keyBy',
      'mapKeys',
      'mapValues',
      'toPlainObject',
      'zipObject',
    ],
    summary: 'Loses a key named __proto__, or sets the prototype with it.',
    example: ["Object.keys(groupBy(['__proto__']))", '[]', "['__proto__']"],
  },
  {
    methods: ['set', 'setWith', 'update'],
    summary: 'Writes to built-in prototypes, through a path such as __proto__.x.',
    example: ["(set({}, '__proto__.x', 1), [{}.x, delete Object.prototype.x][0])", '1', 'undefined'],
  },
  {
    methods: ['set', 'has', 'hasIn', 'pick', 'pullAt', 'setWith', 'update'],
    summary: 'Throws on some paths that hold a symbol.',
    example: ["Object.keys(set({}, ['a', Symbol.iterator], 1))", 'throws', "['a']"],
  },
  {
    methods: [
      'toString',
      'add',
      'camelCase',
      'capitalize',
      'deburr',
      'escape',
      'escapeRegExp',
      'kebabCase',
      'lowerCase',
      'lowerFirst',
      'pad',
      'padEnd',
      'padStart',
      'repeat',
      'replace',
      'snakeCase',
      'split',
      'startCase',
      'toLower',
      'toUpper',
      'trim',
      'trimEnd',
      'trimStart',
      'truncate',
      'unescape',
      'uniqueId',
      'upperCase',
      'upperFirst',
    ],
    summary: 'Given an array in place of a string, leaves out its null and undefined items.',
    example: ['toString([1, null])', "'1,'", "'1,null'"],
  },
  {
    methods: ['toPath'],
    summary: 'Confuses 0 and -0 in its cache.',
    example: ['[toPath(0), toPath(-0)]', "[['0'], ['0']]", "[['0'], ['-0']]"],
  },
  {
    methods: [
      'isString',
      'isArguments',
      'isError',
      'isMatch',
      'isMatchWith',
      'isPlainObject',
      'isSymbol',
      'toArray',
    ],
    summary: 'Treats an object with a Symbol.toStringTag differently.',
    example: [
      "isString(Object.defineProperty({}, Symbol.toStringTag, { value: 'String' }))",
      'true',
      'false',
    ],
  },
  {
    methods: ['isError'],
    summary: 'Accepts any object with a string name and message.',
    example: ["isError({ name: 'a', message: 'b' })", 'true', 'false'],
  },
  {
    methods: ['attempt'],
    summary: 'Returns a thrown object that has a name and a message as it is.',
    example: ["attempt(() => { throw { name: 'a', message: 'b' }; }) instanceof Error", 'false', 'true'],
  },
  {
    methods: ['isArrayLike'],
    summary: 'Takes an async function for an array-like.',
    example: ['isArrayLike(async () => {})', 'true', 'false'],
  },
  {
    methods: ['isTypedArray'],
    versions: '3',
    summary: 'Does not know the BigInt arrays.',
    example: ['isTypedArray(new BigInt64Array(1))', 'false', 'true'],
  },
  {
    methods: ['isPlainObject'],
    versions: '^3.2.0',
    summary: 'Accepts an object whose prototype has no prototype.',
    example: ['isPlainObject(Object.create(Object.create(null)))', 'true', 'false'],
  },
  {
    methods: ['keys', 'keysIn'],
    versions: '^3.0.8',
    summary: "Leaves out an array's keys that look like an index, such as 01.",
    example: ["keys(Object.assign([7, 8], { '01': 9 }))", "['0', '1']", "['0', '1', '01']"],
  },
  {
    methods: ['keysIn', 'assignIn', 'assignInWith', 'defaults', 'forIn', 'toPlainObject'],
    summary: "Includes a Buffer's inherited parent and offset keys.",
    example: ["keysIn(Buffer.alloc(1)).includes('offset')", 'true', 'false'],
  },
  {
    methods: ['invert', 'invertBy'],
    summary: 'Throws on a value that has no toString.',
    example: ['invert({ a: Object.create(null) })', 'throws', "{ '[object Object]': 'a' }"],
  },
  {
    methods: ['first'],
    summary: 'Reads key 0 of an object that has no length.',
    example: ["first({ 0: 'a' })", "'a'", 'undefined'],
  },
  {
    methods: ['lastIndexOf'],
    summary: 'Starts inside the array when it looks for undefined.',
    example: ['lastIndexOf([1], undefined)', '-1', '1'],
  },
  {
    methods: ['sampleSize'],
    summary: 'Gives one item for an empty collection.',
    example: ['sampleSize([])', '[undefined]', '[]'],
  },
  {
    methods: ['shuffle', 'sample', 'sampleSize'],
    summary: 'Keeps an emoji of a string whole, and reads an object with a length as an array.',
    example: ["shuffle('😀').length", '1', '2'],
  },
  {
    methods: ['times'],
    summary: 'Ignores an iteratee that is not a function.',
    example: ["times(2, 'a')", '[0, 1]', '[undefined, undefined]'],
  },
  {
    methods: ['round', 'ceil', 'floor'],
    summary: 'Gives NaN for an infinite number with a precision.',
    example: ['round(Infinity, 2)', 'NaN', 'Infinity'],
  },

  // Releases that are not replaced.
  {
    methods: ['sum'],
    versions: '4',
    summary: 'Joins strings and passes NaN on. Its equal is dashlet.sumby.',
    example: ["sum(['1', '2'])", "'12'", '3'],
  },
  {
    methods: ['merge', 'assign'],
    versions: '3',
    summary: 'Takes a customizer as its last argument.',
    example: ['merge({ a: 1 }, { a: 2 }, (a, b) => a + b)', '{ a: 3 }', '{ a: 2 }'],
  },
  {
    methods: ['defaults'],
    versions: '3',
    summary: 'Gives back a missing target, not a new object.',
    example: ['defaults(undefined, { a: 1 })', 'undefined', '{ a: 1 }'],
  },
  {
    methods: ['cloneDeep', 'isEqual', 'isEmpty'],
    versions: '3',
    summary: 'Does not know Map and Set.',
    example: ['cloneDeep(new Set([1]))', '{}', 'new Set([1])'],
  },
  {
    methods: ['pick', 'omit'],
    versions: '3',
    summary: 'Takes a predicate.',
    example: ['pick({ a: 1, b: 0 }, Boolean)', '{ a: 1 }', '{}'],
  },
  {
    methods: ['uniq'],
    versions: '3',
    summary: 'Takes an iteratee.',
    example: ['uniq([1.1, 1.2], Math.floor)', '[1.1]', '[1.1, 1.2]'],
  },
  {
    methods: ['flatten'],
    versions: '3',
    summary: 'Takes a flag for deep flattening.',
    example: ['flatten([[[1]]], true)', '[1]', '[[1]]'],
  },
  {
    methods: ['forEach'],
    versions: '3',
    summary: 'Takes a thisArg.',
    example: ['forEach([[]], function (list) { list.push(this === Math); }, Math)', '[[true]]', '[[false]]'],
  },
  {
    methods: ['get'],
    versions: '3',
    summary: "Reads the key '' for an empty path, and stops at null in other places.",
    example: ["get({ '': 1 }, [])", '1', 'undefined'],
  },
  {
    methods: ['includes'],
    versions: '3',
    summary: 'Ignores a start that is not a number.',
    example: ["includes('abc', 'a', '1')", 'true', 'false'],
  },
  {
    methods: ['startCase', 'camelCase', 'words'],
    versions: '3',
    summary: 'Splits words by other rules, as at an apostrophe.',
    example: ['startCase("don\'t")', "'Don T'", "'Dont'"],
  },
  {
    methods: ['deburr'],
    versions: '3',
    summary: 'Knows only the Latin-1 letters.',
    example: ["deburr('İ')", "'İ'", "'I'"],
  },
  {
    methods: ['escape', 'template', 'templateSettings'],
    versions: '3',
    summary: 'Also escapes the backtick.',
    example: ["escape('`')", "'&#96;'", "'`'"],
  },
  {
    methods: ['debounce', 'throttle'],
    versions: '3',
    summary: 'Has no flush, and fires at other times.',
    example: ['typeof debounce(String).flush', "'undefined'", "'function'"],
  },
  {
    methods: ['memoize'],
    versions: '3',
    summary: 'Turns each cache key into a string.',
    example: [
      "[1, '1'].map(memoize((value) => typeof value))",
      "['number', 'number']",
      "['number', 'string']",
    ],
  },
  {
    methods: ['range'],
    versions: '>=3 <3.2.0',
    summary: 'Gives nothing for a negative end.',
    example: ['range(-2)', '[]', '[0, -1]'],
  },
  {
    methods: ['flow', 'flowRight'],
    versions: '>=3 <3.5.0',
    summary: 'Takes no array of functions.',
    example: ['flow([Math.abs])(-1)', 'throws', '1'],
  },
];
