import type { Difference } from './difference.js';

const PRESETTING = ['bind', 'bindKey', 'curry', 'curryRight', 'partial', 'partialRight'];
const CONSTRUCTING = [...PRESETTING, 'ary', 'flip', 'rearg', 'unary', 'wrap'];

export const differences: Difference[] = [
  {
    kind: 'Timers',
    methods: ['debounce', 'throttle'],
    example: 'debounce(save, 100).pending()',
    lodash: 'TypeError, as there is no such method',
    dashlet: 'Whether a call is waiting to run',
  },
  {
    kind: 'Private details',
    methods: PRESETTING,
    example: 'curry(list, 3)(1, curry.placeholder, 3, 4)',
    lodash:
      "A slot that is never filled may arrive as the text `'__lodash_placeholder__'`, which also works as a placeholder",
    dashlet: 'It arrives as the placeholder, and that text is an ordinary argument',
  },
  {
    kind: 'Private details',
    methods: [...PRESETTING, 'ary', 'flip', 'rearg'],
    example: 'curry(curry(list, 3), 2)(1, 2)',
    lodash:
      'An array or a function: it fuses nested wrappers, except while it is making many of them in quick succession',
    dashlet: 'A function: each wrapper calls the one inside it',
  },
  {
    kind: 'Private details',
    methods: [...CONSTRUCTING, 'bindAll'],
    example: 'String(partial(fn, 1))',
    lodash: 'Mostly the source of `fn`, with a comment added',
    dashlet: 'The source of the wrapper',
  },
  {
    kind: 'Private details',
    methods: [
      ...CONSTRUCTING,
      'after',
      'before',
      'cond',
      'debounce',
      'flow',
      'flowRight',
      'memoize',
      'negate',
      'once',
      'over',
      'overArgs',
      'overEvery',
      'overSome',
      'rest',
      'spread',
      'throttle',
    ],
    example: 'once(function () { return this; })()',
    lodash: 'The global object, and a primitive `this` is boxed',
    dashlet: '`undefined`: `this` is passed on as it came',
  },
  {
    kind: 'Private details',
    methods: ['memoize'],
    example: 'memoize(fn).cache',
    lodash: 'An instance of its own class, with `size`, `has`, `get`, `set`, `delete` and `clear`',
    dashlet: 'A Map',
  },
  {
    kind: 'Other crashes and lost data',
    methods: CONSTRUCTING,
    example: 'new (partial(SomeClass, 1))(2, 3, 4, 5, 6, 7, 8)',
    lodash: 'TypeError, from eight arguments on',
    dashlet: 'An instance',
  },
  {
    kind: 'Other crashes and lost data',
    methods: ['bindKey'],
    example: 'bindKey([1], Symbol.iterator)',
    lodash: 'TypeError, as it turns the key into text at once',
    dashlet: 'The bound method',
  },
  {
    kind: 'Other crashes and lost data',
    methods: ['attempt'],
    example: 'attempt(() => { throw Object.create(null); })',
    lodash: 'Throws a TypeError, as the value cannot become a message',
    dashlet: 'Returns an Error',
  },
  {
    kind: 'Other crashes and lost data',
    methods: ['mixin'],
    example: 'mixin(Box, { half }); new Box(8).half()',
    lodash:
      "TypeError, unless instances have the private fields of lodash's wrappers; and for a function with no prototype",
    dashlet: 'A `Box` of the result, for any class with `value()`',
  },
  {
    kind: 'Private details',
    methods: ['mixin'],
    example: 'mixin({ half })',
    lodash: 'Writes to the global object, when it is not called as a method',
    dashlet: 'A TypeError that says there is no target',
  },
  {
    kind: 'Async generators',
    methods: ['mixin'],
    example: 'mixin({}, { async *pages() {}, count() {} })',
    lodash: 'Copies `count` alone',
    dashlet: 'Copies both',
  },
  {
    kind: 'Data under risky names',
    methods: ['mixin'],
    example: "mixin({}, { ['__proto__']: fn })",
    lodash: 'Makes `fn` the prototype of the target',
    dashlet: 'Gives the target an own key',
  },
];
