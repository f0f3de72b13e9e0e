// The right values for what tests/parity/underscore/differences.ts declares, which parity runs cannot give.
import { describe, expect, test } from 'vitest';
import _ from './index.js';

const nest = (leaf: unknown, depth: number) => _.range(depth).reduce<unknown[]>((inner) => [inner], [leaf]);

describe('depth', () => {
  test('flatten and isEqual go through 100,000 levels', () => {
    expect(_.flatten(nest(1, 100_000))).toEqual([1]);
    expect([1, 2].map((leaf) => _.isEqual(nest(1, 100_000), nest(leaf, 100_000)))).toEqual([true, false]);
  });

  test('a circular array is refused, unless the depth is limited', () => {
    const loop: unknown[] = ['a'];
    loop.push([[loop]]);
    expect(() => _.flatten([[loop]])).toThrow(new TypeError('Cannot flatten a circular array'));
    expect(() => _.pick({}, loop)).toThrow(/circular/);
    expect(_.flatten(loop, 3)).toEqual(['a', 'a', loop[1]]);
  });

  test('an array that appears twice is no cycle', () => {
    const shared = [[1]];
    expect(_.flatten([shared, [shared, [shared]]])).toEqual([1, 1, 1]);
  });
});

describe('crashes', () => {
  test('a chain can be chained again, and hold another', () => {
    expect(_.chain([1]).chain().value()).toEqual([1]);
    expect(
      _.chain([_.chain(2)])
        .first()
        .value(),
    ).toBe(2);
  });

  test('two wrapped nulls are equal', () => {
    expect(_.isEqual(_(null), _(null))).toBe(true);
  });

  test('a class can be bound and partly applied', () => {
    class Size {
      area: number;
      constructor(width, height) {
        this.area = width * height;
      }
    }
    expect([new (_.partial(Size, _, 2))(3), new (_.bind(Size, null, 3))(2)]).toStrictEqual([
      new Size(3, 2),
      new Size(3, 2),
    ]);
  });

  test('errors name their cause', () => {
    expect(() => _.rest(null)).toThrow('Expected a list, but got null');
    expect(() => _.once(undefined)()).toThrow('Cannot call a wrapped value of type undefined');
    expect(() => _.defer(undefined)).toThrow('Expected a function');
    expect(() => _.template(5)).toThrow('Expected the text of a template');
  });
});

describe('pollution', () => {
  const hostile = () => JSON.parse('{"__proto__": {"admin": true}}');
  const disguised = ['__proto__'];

  test.each(
    Object.entries({
      extend: () => _.extend({}, hostile()),
      extendOwn: () => _.extendOwn({}, hostile()),
      create: () => _.create(Object.prototype, hostile()),
      clone: () => _.clone(hostile()),
      pick: () => _.pick(hostile(), '__proto__'),
      'pick by a test': () => _.pick(hostile(), () => true),
      omit: () => _.omit(hostile(), 'other'),
      mapObject: () => _.mapObject(hostile()),
      invert: () => _.invert({ a: disguised }),
      object: () => _.object([[disguised, { admin: true }]]),
      groupBy: () => _.groupBy([disguised, disguised]),
      indexBy: () => _.indexBy([disguised]),
      countBy: () => _.countBy([disguised, disguised]),
      memoize: () => _.tap(_.memoize(hostile), (memoized) => memoized(disguised)).cache,
    }),
  )('%s keeps __proto__ as an own key', (_name, make) => {
    const made = make();
    expect(Object.getPrototypeOf(made)).toBe(Object.prototype);
    expect(Object.keys(made)).toEqual(['__proto__']);
  });

  test('defaults and pick leave an inherited __proto__ alone', () => {
    expect(_.defaults({}, hostile()).admin).toBeUndefined();
    expect(Object.keys(_.pick({}, '__proto__'))).toEqual([]);
  });

  test('template takes no setting from Object.prototype', () => {
    Object.assign(Object.prototype, { variable: 'other' });
    try {
      expect(_.template('<%= a %>', {}).source.startsWith('function(obj)')).toBe(true);
    } finally {
      delete Object.prototype.variable;
    }
  });

  test('template refuses code as its variable', () => {
    expect(() => _.template('', { variable: 'a = process.exit()' })).toThrow(
      'variable is not a bare identifier',
    );
  });
});

describe('growth', () => {
  test('set methods finish on 500,000 items', () => {
    const [low, high] = [_.range(500_000), _.range(250_000, 750_000)];
    const results = [
      _.uniq(low),
      _.uniq(low, true, (n) => n >> 1),
      _.union(low, high),
      _.intersection(low, high),
      _.difference(low, high),
    ];
    expect(_.pluck(results, 'length')).toEqual([500_000, 250_000, 750_000, 250_000, 250_000]);
  });

  test('omit finishes on 300,000 keys', () => {
    const keys = _.times(300_000, (n) => `k${n}`);
    expect(_.omit(_.object(keys, keys), _.rest(keys))).toEqual({ k0: 'k0' });
  });

  test('a boxed NaN is not NaN to the set methods', () => {
    expect(_.uniq([Object(NaN), NaN, NaN])).toHaveLength(2);
  });
});

test('a primitive context is passed as it is', () => {
  const receivers: unknown[] = [];
  function record(this: unknown) {
    receivers.push(this);
  }
  _.reject([1], record, 5);
  _.omit({ a: 1 }, record, null);
  expect(receivers).toStrictEqual([5, null]);
});
