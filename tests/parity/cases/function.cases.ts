import fc from 'fast-check';
import {
  anything,
  arrayOf,
  fresh,
  item,
  json,
  key,
  listOf,
  mostly,
  path,
  position,
  recordOf,
  smallInteger,
} from '../../support/values.js';
import { asCallback, call, callback, iteratee, spy, spyOf, type Case, type Cases } from '../case.js';

const list = (...args: unknown[]) => args;
const sized = fc.nat(4).map((length) => Object.defineProperty(spy(list), 'length', { value: length }));
const fails = () => {
  throw new RangeError('from the callback');
};
const fn = fc.oneof(
  { weight: 8, arbitrary: sized },
  { weight: 3, arbitrary: callback },
  spyOf(fails),
  anything,
);
const calls = arrayOf(arrayOf(item, 4), 5);

/** Goes on after the callback's own error, to show what state that leaves. */
function settle(action: () => unknown): unknown {
  try {
    return action();
  } catch (error) {
    if (error instanceof RangeError) return error;
    throw error;
  }
}

/** Makes a function with the method, and calls it several times: on an object, and with no receiver. */
function making({ args }: Case, argumentLists: fc.Arbitrary<unknown[][]> = calls): Case {
  return {
    args: fc.tuple(args, argumentLists),
    run(method, [given, lists]) {
      const made = method(...given);
      const results = lists.map((values: unknown[], index: number) =>
        settle(() => made.apply(index % 2 ? undefined : { index }, values)),
      );
      return [made.length, results];
    },
  };
}

/** Makes a function from each of several with `Array#map`, and calls those. */
const mapped: Case = {
  args: fc.tuple(arrayOf(sized, 3), arrayOf(json, 4)),
  run: (method, [fns, values]) => fns.map(method).map((made: any) => made(...values)),
};

/** Any number of these, one by one or in lists. */
function several(one: fc.Arbitrary<unknown>, ...first: fc.Arbitrary<unknown>[]): Case {
  const others = arrayOf(
    fc.oneof({ weight: 4, arbitrary: one }, { weight: 2, arbitrary: arrayOf(one, 3) }, listOf(one)),
    3,
  );
  return { args: fc.tuple(fc.tuple(...first), others).map(([head, tail]) => [...head, ...tail]) };
}

const reentrant = (make: (method: any, body: () => unknown, count: number) => any): Case => ({
  args: fc.tuple(fc.nat(4), fc.nat(3)),
  run(method, [count, depth]) {
    let runs = 0;
    const made = make(method, () => [++runs, runs <= depth && made()], count);
    return [made(), made(), made(), runs];
  },
});

const cacheKey = fc.oneof(
  fc.constantFrom<unknown>(0, -0, '0', NaN, 'a', '__proto__', 'null', null, undefined, 1n, true),
  anything,
);
const cacheUse: Case = {
  args: fc.tuple(
    fc.constantFrom('own', 'Map', 'spied', 'immutable', 'unset'),
    arrayOf(
      fc.tuple(fc.constantFrom('call', 'call', 'call', 'has', 'get', 'set', 'delete', 'clear'), cacheKey),
      12,
    ),
  ),
  run(memoize, [kind, steps]) {
    class Spied extends Map {
      override has = spy((name) => super.has(name)).bind(undefined) as any;
      override get = spy((name) => super.get(name)).bind(undefined);
    }
    class Immutable extends Map {
      override set(name: unknown, value: unknown) {
        return Map.prototype.set.call(
          Object.setPrototypeOf(new Map(this), Immutable.prototype),
          name,
          value,
        ) as this;
      }
    }
    const { Cache } = memoize;
    memoize.Cache = { own: Cache, Map, spied: Spied, immutable: Immutable }[kind as string];
    const made = memoize(spy((name) => (typeof name === 'string' ? undefined : [name])));
    memoize.Cache = Cache;
    return steps.map(([step, name]: [string, unknown]) => {
      const result = step === 'call' ? made(name) : made.cache[step](name, 'planted');
      return [step === 'set' ? result === made.cache : result, made.cache.size];
    });
  },
};

const owner = fc.oneof(
  { weight: 5, arbitrary: recordOf(fc.oneof({ weight: 3, arbitrary: sized }, recordOf(sized), json)) },
  recordOf(sized).map((methods) => Object.create(methods)),
  recordOf(sized).map((methods) => Object.freeze(methods)),
  anything,
);
const thrown = fc.oneof(
  anything,
  fresh(
    () => ({ name: 'Odd', message: 'plain' }),
    () => Object.assign(Object.create({}), { name: 'Odd', message: 'inherits' }),
  ),
);

const mixinOptions = fc.oneof(fc.record({ chain: fc.constantFrom(true, false, undefined, 0) }), json, owner);
const source = mostly(recordOf(fc.oneof(sized, json)));

export default {
  once: [making(call(fn)), mapped, reentrant((once, body) => once(body))],
  memoize: [
    making(
      call(fn, fc.oneof(callback, fc.constantFrom(null, undefined, 0, 'a'))),
      arrayOf(arrayOf(cacheKey, 2), 8),
    ),
    cacheUse,
  ],
  before: [making(call(position, fn)), reentrant((before, body, count) => before(count, body))],
  after: [making(call(position, fn)), reentrant((after, body, count) => after(count, body))],
  negate: [making(call(fn)), mapped],
  ary: [making(call(fn, mostly(position))), mapped],
  unary: [making(call(fn)), mapped],
  flip: [making(call(fn)), mapped],
  rearg: making(several(mostly(position), fn)),
  rest: [making(call(fn, position)), mapped],
  spread: [making(call(fn, position), arrayOf(arrayOf(listOf(json), 4), 4)), mapped],
  wrap: making(call(anything, fn)),
  overArgs: making(several(iteratee, fn)),
  flow: making(several(fc.oneof({ weight: 9, arbitrary: fc.oneof(sized, callback) }, fn))),
  flowRight: making(several(fc.oneof({ weight: 9, arbitrary: fc.oneof(sized, callback) }, fn))),
  over: making(several(iteratee)),
  overEvery: making(several(iteratee)),
  overSome: making(several(iteratee)),
  cond: making(call(listOf(fc.oneof({ weight: 20, arbitrary: fc.tuple(iteratee, sized) }, anything)))),
  nthArg: [
    making(call(mostly(position))),
    {
      ...asCallback(smallInteger),
      run: (nthArg, [indexes]) => indexes.map(nthArg).map((read: any) => read('a', 'b', 'c')),
    },
  ],
  method: making(call(mostly(path), json, json), arrayOf(arrayOf(owner, 2), 4)),
  methodOf: making(call(owner, json, json), arrayOf(arrayOf(mostly(path), 2), 4)),
  tap: call(anything, fn),
  thru: call(anything, fn),
  attempt: [
    {
      ...call(fn, json, json),
      run(attempt, args) {
        const result = attempt(...args);
        return result instanceof TypeError ? result.name : result;
      },
    },
    {
      args: fc.tuple(thrown),
      run: (attempt, [value]) =>
        attempt(() => {
          throw value;
        }),
    },
  ],
  bindAll: {
    ...several(fc.oneof({ weight: 9, arbitrary: key }, path), owner),
    run(bindAll, args) {
      const object = bindAll(...args);
      return [
        object,
        Object.values(object ?? {}).map((value) => typeof value === 'function' && value.call({}, 1)),
      ];
    },
  },
  mixin: [
    {
      args: fc.tuple(
        fc.oneof(recordOf(json), source),
        call(mostly(recordOf(json)), fc.oneof(source, mixinOptions), mixinOptions).args,
      ),
      // Called on an object of its own: lodash's would otherwise write to the global one.
      run: (mixin, [own, args]) => mixin.apply({ own }, args),
    },
    {
      args: fc.tuple(recordOf(sized), mixinOptions, fc.boolean(), json),
      run(mixin, [functions, options, chainsAll, argument]) {
        function wrap(value: unknown): any {
          return Object.assign(Object.create(wrap.prototype), {
            __wrapped__: value,
            __actions__: [],
            __chain__: chainsAll,
          });
        }
        wrap.prototype.value = function () {
          const take = (value: unknown, step: any) => step.func.call(step.thisArg, value, ...step.args);
          return this.__actions__.reduce(take, this.__wrapped__);
        };
        mixin.call({}, wrap, functions, options);
        return Object.keys(functions).map((name) => {
          const result = wrap('start')[name](argument);
          return result instanceof wrap
            ? [(result as any).__chain__, (result as any)[name](2).value()]
            : result;
        });
      },
    },
  ],
} satisfies Cases;
