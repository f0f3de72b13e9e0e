/** Every way in which dashlet may differ from lodash 4.18.1. A kind holds for each method it can apply to. */
export const KINDS = {
  Depth: 'Nesting of any depth gives the result, never a stack overflow.',
  'Endless input':
    'Input with no end, such as an array that holds itself, gives a TypeError that says "circular".',
  Growth:
    'Time grows in step with the input, where lodash is quadratic or worse, and no list is too long to pass.',
  BigInt: 'Bigints work wherever numbers do. Mixed operands give a number.',
  'Newer built-ins':
    'BigInt arrays, URLs and Temporal values are recognised, copied or kept, and compared by value.',
  'Map, Set and iterators as collections':
    'Collection methods walk them. A Map gives `(value, key)`. Array methods, such as `uniq` and `union`, and `sumBy`, `max`, `min` and `mean` take lists only, as in lodash.',
  'Data under risky names':
    'Own keys named `constructor`, `prototype` or `__proto__` are data, and stay own keys. Keys such as `valueOf` are kept where `Object.prototype` is frozen.',
  'Inputs stay as they were':
    'A method that returns a copy never changes its input, and one that writes to a target changes nothing else.',
  'Built-ins stay as they were':
    'No path, in any spelling, leads from your data to a change in a built-in prototype, constructor or function. A built-in or global that you pass as the target is yours to change, but no path leads from it to a prototype.',
  'Async generators': 'An async generator function is a function.',
  Timers: 'Debounced and throttled functions have `pending()`.',
  'Other crashes and lost data': 'Where lodash crashes, hangs or loses data, dashlet gives the result.',
  'Private details':
    "lodash's internal objects are not reproduced, nor is the way that its code, which is not in strict mode, passes on `this`.",
  sum: '`sum` adds numbers from any collection. For the `sum` of lodash 4, call `sumBy(list)`.',
} as const;

export type Kind = keyof typeof KINDS;
