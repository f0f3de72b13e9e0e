import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { recordOf, smallInteger } from '../../support/values.js';
import { call, spy, spyOf } from '../case.js';
import { assertParity } from '../compare.js';
import { original, standIn, type Installed } from './built.js';

const theirs = original('lodash');
const [ours, ourUnderscore] = await Promise.all([standIn('lodash'), standIn('underscore')]);

/** Runs a file as a page would, and gives the page's global object. */
function runScript({ directory }: Installed, file: string, globals: object, setUp = ''): any {
  runInNewContext(`${setUp};\n${readFileSync(join(directory, file), 'utf8')}`, globals);
  return globals;
}

afterEach(() => void vi.useRealTimers());

describe.each([
  ['the originals', theirs, original('underscore')],
  ['the stand-ins', ours, ourUnderscore],
])('%s', (_name, lodash, underscore) => {
  const _ = lodash.require();
  const scripts = [
    ...['lodash.js', 'lodash.min.js', 'core.js', 'core.min.js'].map((file) => [file, lodash] as const),
    ...['underscore.js', 'underscore-min.js', 'underscore-umd.js', 'underscore-umd-min.js'].map(
      (file) => [file, underscore] as const,
    ),
  ];

  test.each(scripts)('%s sets the global _, until noConflict', (file, installed) => {
    const page = runScript(installed, file, { _: 'earlier' });
    const library = page._;
    expect(
      library
        .chain([1, 2])
        .map((n) => n * 2)
        .last()
        .value(),
    ).toBe(4);
    expect(library.noConflict()).toBe(library);
    expect(page).toEqual({ _: 'earlier' });
  });

  test.each(scripts)('%s defines an AMD module', (file, installed) => {
    const define = Object.assign(vi.fn(), { amd: {} });
    const page = runScript(installed, file, { define });
    const [args] = define.mock.calls;
    const library = args.at(-1)();
    expect(library.size([1])).toBe(1);
    expect([args.slice(0, -1), page._]).toEqual(
      installed === lodash ? [[], library] : [['underscore'], undefined],
    );
  });

  test("Underscore's AMD modules lead to its functions", () => {
    const loaded = {};
    const load = (name: string): any => {
      const define = (...args: any[]) => {
        const exports = {};
        const needs = args.length > 1 ? args[0] : [];
        const given = needs.map((need) => (need === 'exports' ? exports : (loaded[need] ?? load(need))));
        loaded[name] = args.at(-1)(...given) ?? exports;
      };
      runScript(underscore, `amd/${name}.js`, { define });
      return loaded[name];
    };
    expect([load('./index-default').VERSION, ...load('./compact')([0, 1])]).toEqual(['1.13.8', 1]);
  });

  test('runInContext gives a _ with its own mixins, settings, cache, counter and placeholder', () => {
    const copy = _.runInContext();
    copy.mixin({ twice: (n) => n * 2 });
    copy.templateSettings.interpolate = /{{(.+?)}}/g;
    copy.memoize.Cache = WeakMap;
    _.uniqueId();
    expect([copy(2).twice().value(), copy.template('{{_.twice(3)}}')(), copy.uniqueId()]).toEqual([
      4,
      '6',
      '1',
    ]);
    expect(copy.partial(copy.divide, copy, 2)(8)).toBe(4);
    expect([_.twice, _(2).twice, _.template('{{a}}')(), _.memoize.Cache === WeakMap]).toEqual([
      undefined,
      undefined,
      '{{a}}',
      false,
    ]);
  });

  test('_ and the template module have separate settings', () => {
    expect(lodash.require('templateSettings')).not.toBe(_.templateSettings);
  });

  test("runInContext uses the context's clock, timers and random numbers", () => {
    let time = 1000;
    const timers = [];
    const context = {
      Date: { now: () => time },
      Math: Object.create(Math, { random: { value: () => 0 } }),
      setTimeout: (callback, wait) => timers.push([callback, wait]),
      clearTimeout: vi.fn(),
    };
    const copy = _.runInContext(context);
    expect([copy.now(), copy.random(5, 9), copy.sample([1, 2, 3]), copy.shuffle([1, 2, 3])]).toEqual([
      1000,
      5,
      1,
      [1, 2, 3],
    ]);

    const work = vi.fn();
    const debounced = copy.debounce(work, 50);
    debounced('late');
    time += 50;
    timers[0][0]();
    expect(work.mock.calls).toEqual([['late']]);
    copy.delay(work, 20);
    copy.defer(work);
    const throttled = copy.throttle(work, 30);
    throttled();
    throttled.cancel();
    expect(timers.map(([, wait]) => wait)).toEqual([50, 20, 1, 30]);
    expect(context.clearTimeout).toHaveBeenCalledWith(4);
    expect(copy.isDate(new Date())).toBe(true);
  });

  test('runInContext keeps the Math.random of its moment, and follows fake timers', () => {
    const random = vi.spyOn(Math, 'random').mockReturnValue(0.5);
    const seeded = _.runInContext();
    random.mockRestore();
    random.mockReturnValue(0.5);
    expect(seeded.random(0, 999)).toBe(500);
    vi.useFakeTimers({ now: 7 });
    const work = vi.fn();
    seeded.debounce(work, 10)();
    vi.advanceTimersByTime(10);
    expect([seeded.now(), work.mock.calls.length]).toEqual([17, 1]);
  });

  test('_.iteratee can be replaced, and put back', () => {
    const copy = _.runInContext();
    const builtIn = copy.iteratee;
    copy.iteratee = (value) => (value instanceof RegExp ? (text) => value.test(text) : builtIn(value));
    expect([copy.filter(['ab', 'cd'], /c/), copy(['ab', 'cd']).find(/a/), copy.map([{ a: 1 }], 'a')]).toEqual(
      [['cd'], 'ab', [1]],
    );
    copy.iteratee = builtIn;
    expect([copy.filter(['ab', 'cd'], /c/), _.filter(['ab', 'cd'], /c/)]).toEqual([
      ['ab', 'cd'],
      ['ab', 'cd'],
    ]);
  });
});

test('a replaced _.iteratee is asked by the same methods, about the same argument', () => {
  const askedBy = ({ require }) => {
    const _ = require().runInContext();
    const shorthand = /shorthand/;
    const asked = new Set();
    let call = '';
    _.iteratee = (value, arity) => (value === shorthand && asked.add(`${call}, arity ${arity}`), () => 1);
    for (const name of Object.keys(_).filter(
      (name) => typeof _[name] === 'function' && !/^(runInContext|iteratee|mixin)$/.test(name),
    )) {
      const calls = [[[1], shorthand], [[1], [1], shorthand], [[[shorthand, String]]], [1, shorthand]];
      for (const args of calls) {
        call = `${name}(${args})`;
        _.attempt(() => _[name](...args));
      }
    }
    return [...asked].sort();
  };
  expect(askedBy(ours)).toEqual(askedBy(theirs));
});

test.each([
  ['lodash.js', ours],
  ['underscore.js', ourUnderscore],
])('%s loads and chains under a frozen Object.prototype', (file, installed) => {
  const { _ } = runScript(installed, file, {}, 'Object.freeze(Object.prototype)');
  _.mixin({ toLocaleString: () => 'mixed in' });
  expect([_([1, 2]).toString(), _(3).valueOf(), _.chain(1).toLocaleString().value()]).toEqual([
    '1,2',
    3,
    'mixed in',
  ]);
});

describe('private modules', () => {
  const list = fc.oneof(
    fc.array(fc.oneof(smallInteger, fc.constantFrom(NaN, -0, undefined))),
    fc.constantFrom('abc', { length: 1 }),
  );
  const maybe = (arbitrary) => fc.oneof({ weight: 5, arbitrary }, fc.constantFrom(null, undefined));
  const visit = spyOf(
    (value) => value,
    (value) => value !== 1,
  );
  const all = (...args: fc.Arbitrary<unknown>[]) => ({ args: fc.tuple(...args) });
  const cases = {
    _arrayEach: all(maybe(list), visit),
    _arrayMap: all(maybe(list), visit),
    _baseForOwn: all(maybe(fc.oneof(recordOf(smallInteger), list)), visit),
    _baseIndexOf: all(list, fc.oneof(smallInteger, fc.constantFrom(NaN, undefined)), fc.nat(4)),
    _baseIsNative: call(fc.constantFrom(Map, Math.max, Math.max.bind(0), spy(String), {}, 'text', null)),
    _copyArray: all(list, fc.option(fc.array(smallInteger), { nil: undefined })),
    _overRest: {
      ...all(fc.constantFrom(undefined, -1, 0, 2), fc.array(smallInteger, { maxLength: 4 })),
      run: (make, [start, args]) =>
        make(
          function (this: unknown, a, b, c) {
            return [this, a, b, c];
          },
          start,
          String,
        ).apply(args, args),
    },
    _baseProperty: {
      ...all(fc.constantFrom('a', 'a.b', 0), maybe(recordOf(smallInteger))),
      run: (make, [key, object]) => make(key)(object),
    },
    _baseRange: all(
      smallInteger,
      smallInteger,
      fc.constantFrom(1, 2, -1, 0, 0.1),
      fc.constantFrom(undefined, true),
    ),
  };

  test.each(Object.entries(cases))("%s agrees with lodash's", (name, parityCase) => {
    assertParity(theirs.require(name), ours.require(name), parityCase, []);
  });

  test('each has a case', () => {
    expect(readdirSync(ours.directory).filter((file) => /^_.*\.js$/.test(file))).toEqual(
      Object.keys(cases)
        .map((name) => `${name}.js`)
        .sort(),
    );
  });
});
