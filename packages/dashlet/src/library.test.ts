import { afterEach, describe, expect, test } from 'vitest';
import { loadMethod, methods } from '../../../tests/support/library.js';
import manifest from '../package.json';
import { ENDINGS } from './endings.js';
import _, * as named from './index.js';

const names = methods.map(({ id }) => id);

test('_ and the named exports hold every method, and little else', async () => {
  const expected = [...names, 'VERSION', '_'].sort();
  expect(Object.keys(_).sort()).toEqual(expected);
  expect(Object.keys(named).sort()).toEqual([...expected, 'default'].sort());
  expect(Object.entries(named).filter(([name, value]) => value !== _[name])).toEqual([['default', _]]);
  expect(_.sum).toBe(await loadMethod('sum'));
});

test("VERSION is the package's version", () => {
  expect(_.VERSION).toBe(manifest.version);
});

test('_ is a placeholder', () => {
  const list = (...args) => args;
  expect(_.partial(list, _, 'b')('a')).toEqual(['a', 'b']);
  expect(_.curry(list, 2)(_, 'b')('a')).toEqual(['a', 'b']);
});

test('templates know the library as _', () => {
  expect(_.template('<%= _.sum(list) %>')({ list: [1, 2] })).toBe('3');
});

describe('_(value)', () => {
  test('chains on a list, and ends at a single value', () => {
    const doubled = _([1, 2]).map((n) => n * 2);
    expect(doubled).toBeInstanceOf(_);
    expect([doubled.value(), doubled.sum(), doubled.isEmpty(), doubled.pop(), `${doubled}`]).toEqual([
      [2, 4],
      6,
      false,
      4,
      '2,4',
    ]);
  });

  test('ends only at methods that exist', () => {
    expect(ENDINGS.filter((name) => !names.includes(name))).toEqual([]);
  });

  test('takes a wrapper as it is, and works with new', () => {
    const wrapper = new _([1]);
    expect(_(wrapper)).toBe(wrapper);
    expect(wrapper.head()).toBe(1);
  });

  test('turns explicit in a copy, with chain()', () => {
    const wrapper = _([3]).map(String);
    expect([wrapper.chain().head().value(), _.chain(wrapper).head().value(), wrapper.head()]).toEqual([
      '3',
      '3',
      '3',
    ]);
  });

  test('steps through its result with next()', () => {
    const wrapper = _({ a: 1 });
    expect([wrapper.next(), wrapper.next()]).toEqual([
      { done: false, value: 1 },
      { done: true, value: undefined },
    ]);
  });
});

describe('mixin', () => {
  const half = (n) => n / 2;
  afterEach(() => {
    delete _.half;
    delete _.prototype.half;
  });

  test.each([
    ['no target', () => _.mixin({ half })],
    ['no receiver', () => named.mixin.call(undefined, { half, ignored: 1 })],
    ['_ as the target', () => _.mixin(_, { half })],
    ['the option to chain', () => _.mixin({ half }, { chain: true })],
  ])('extends the library, given %s', (_name, extend) => {
    expect(extend()).toBe(_);
    expect([_.half(8), _(8).half().half().value(), _.chain(8).half().value(), _.ignored]).toEqual([
      4,
      2,
      4,
      undefined,
    ]);
  });

  test('with chain: false, adds a step that ends an implicit chain', () => {
    _.mixin({ half }, { chain: false });
    expect([_(8).half(), _.chain(8).half().value()]).toEqual([4, 4]);
  });

  test('calls its steps on _', () => {
    _.mixin({
      half(n) {
        return this.divide(n, 2);
      },
    });
    expect(_(8).half().value()).toBe(4);
  });

  test('leaves the library alone when it has another target', () => {
    expect(_.mixin({}, { half })).toEqual({ half });
    expect(_({}).mixin({ half }).value()).toEqual({ half });
    expect(_.half).toBeUndefined();
  });
});
