/** A difference that an ordinary program could meet. Each result is code, or `throws`, and a test runs the example. */
export interface EverydayDifference {
  change: string;
  example: string;
  lodash: string;
  dashlet: string;
}

export const EVERYDAY: EverydayDifference[] = [
  {
    change:
      '`sum` converts what it adds to numbers. For the `sum` of lodash 4, call `sumBy(list)`. The stand-ins keep that one.',
    example: "sum(['1', '2'])",
    lodash: "'12'",
    dashlet: '3',
  },
  {
    change: 'Collection methods walk Maps, Sets and iterators, which lodash takes for empty.',
    example: 'map(new Set([1, 2]), (n) => n * 2)',
    lodash: '[]',
    dashlet: '[2, 4]',
  },
  {
    change: 'URLs are compared by their address, and are copied.',
    example: "isEqual(new URL('https://example.com'), new URL('https://example.com'))",
    lodash: 'false',
    dashlet: 'true',
  },
  {
    change: 'A deep copy of a Buffer has memory of its own.',
    example: 'const bytes = Buffer.from([7]); cloneDeep(bytes).fill(0); bytes[0]',
    lodash: '0',
    dashlet: '7',
  },
  {
    change: '`omit` and `pick` never change the object that you give them.',
    example: "const order = { lines: [{ id: 1 }] }; omit(order, 'lines[0].id'); order.lines",
    lodash: '[{}]',
    dashlet: '[{ id: 1 }]',
  },
  {
    change: 'Own keys named `constructor`, `prototype` or `__proto__` are data like any other.',
    example: "pick({ constructor: 'Lotus' }, 'constructor')",
    lodash: '{}',
    dashlet: "{ constructor: 'Lotus' }",
  },
  {
    change:
      'A path does not write into a method that the object only inherits. The object gets a key of its own.',
    example: "class Cart { total() {} } set(new Cart(), 'total.cached', 1); new Cart().total.cached",
    lodash: '1',
    dashlet: 'undefined',
  },
  {
    change: 'Bigints work wherever numbers do.',
    example: 'add(1n, 2n)',
    lodash: 'throws',
    dashlet: '3n',
  },
  {
    change: 'An async generator function counts as a function.',
    example: 'isFunction(async function* () {})',
    lodash: 'false',
    dashlet: 'true',
  },
  {
    change: "A memoized function's cache is a Map.",
    example: 'memoize(String).cache instanceof Map',
    lodash: 'false',
    dashlet: 'true',
  },
  {
    change: 'A wrapped function that is called with no `this` gets `undefined`, and not the global object.',
    example: "once(function () { 'use strict'; return typeof this; })()",
    lodash: "'object'",
    dashlet: "'undefined'",
  },
  {
    change: 'The steps of a chain give what the methods would give one by one.',
    example: 'chain([1, 2, 3]).filter(Boolean).take(2).filter((n) => n > 1).value()',
    lodash: '[2, 3]',
    dashlet: '[2]',
  },
];
