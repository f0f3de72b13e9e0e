import type { Difference } from '../../../scripts/differences/difference.js';

/** One allowed difference from Underscore 1.13.8. The table in docs/underscore.md is held equal to this list. */
interface UnderscoreDifference extends Pick<Difference, 'example' | 'dashlet'> {
  kind: 'Endless input' | 'Crashes' | 'Pollution' | 'Growth' | 'Strict mode' | 'Timers';
  methods: string[];
  underscore: string;
}

const SET_METHODS = ['uniq', 'union', 'intersection', 'difference', 'without'];

export const differences: UnderscoreDifference[] = [
  {
    kind: 'Endless input',
    methods: ['flatten', 'pick', 'omit', 'bindAll'],
    example: '_.flatten(arrayThatHoldsItself)',
    underscore: 'runs out of memory',
    dashlet: 'a TypeError that says "circular"',
  },
  {
    kind: 'Crashes',
    methods: ['chain'],
    example: '_.chain([1]).chain().value()',
    underscore: 'stack overflow',
    dashlet: '`[1]`',
  },
  {
    kind: 'Crashes',
    methods: ['isEqual'],
    example: '_.isEqual(_(null), _(null))',
    underscore: 'TypeError',
    dashlet: '`true`',
  },
  {
    kind: 'Pollution',
    methods:
      'extend extendOwn create clone pick omit mapObject invert object groupBy indexBy countBy memoize'.split(
        ' ',
      ),
    example: `_.clone(JSON.parse('{"__proto__": {"admin": true}}')).admin`,
    underscore: '`true`',
    dashlet: '`undefined`: `__proto__` stays an own key',
  },
  {
    kind: 'Pollution',
    methods: ['template'],
    example: '_.template(text)',
    underscore: 'reads settings from a polluted `Object.prototype`',
    dashlet: 'ignores them',
  },
  {
    kind: 'Growth',
    methods: [...SET_METHODS, 'omit'],
    example: '_.uniq(longList)',
    underscore: 'quadratic',
    dashlet: 'linear, as are `union`, `intersection`, `difference`, `without` and `omit`',
  },
  {
    kind: 'Growth',
    methods: SET_METHODS,
    example: '_.uniq([Object(NaN), NaN]).length',
    underscore: '`1`',
    dashlet: '`2`: these use a Set, where a boxed NaN is not NaN',
  },
  {
    kind: 'Strict mode',
    methods: ['reject', 'omit'],
    example: '_.reject(list, test, 5)',
    underscore: 'the CommonJS build boxes a primitive `this`, here and in its wrapped functions',
    dashlet: '`this` is passed as it is',
  },
  {
    kind: 'Crashes',
    methods: ['bind', 'partial', 'wrap'],
    example: 'new (_.partial(fn, 1))()',
    underscore: 'TypeError for a class',
    dashlet: 'as `new fn(1)`: a class works, and an arrow function does not',
  },
  {
    kind: 'Timers',
    methods: ['delay', 'defer'],
    example: '_.defer(undefined)',
    underscore: 'an uncaught TypeError later',
    dashlet: 'a TypeError at once',
  },
];
