import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { json, path, recordOf, smallInteger } from '../../support/values.js';
import { spy, type Cases } from '../case.js';
import { caseFiles } from '../caseFiles.js';
import { assertParity } from '../compare.js';
import { mixesIndexesAndPaths } from '../excuses/arrays.excuses.js';
import type { Excuse } from '../excuses/excuse.js';
import { excusesFor } from '../excuses/index.js';
import { original, standIn } from './built.js';

const theirs = original('lodash');
const ours = await standIn('lodash');
const mapping = theirs.require('fp/_mapping');

const cases: Cases = Object.assign({}, ...Object.values(caseFiles));

/** On the way through `__proto__`, lodash/fp gives its copy an empty copy of the prototype. */
const keepsPrototype: Excuse = {
  applies: ({ argsBefore }) => argsBefore.includes('__proto__'),
  blur: function withoutEmptyPrototypes(text) {
    const shorter = text.replace(/\((Object|Array|Number|String|Boolean)\{(?:0|""|false)?\}\)/g, '$1');
    return shorter === text ? text : withoutEmptyPrototypes(shorter);
  },
};

/** The excuse of the plain `pullAt`, for the one that changes and returns a copy. */
const pullsFromCopy: Excuse = {
  applies: mixesIndexesAndPaths,
  correct: () => (list, paths) => {
    const copy = Array.from(list ?? []);
    const { correct } = excusesFor('pullAt').find(({ applies }) => applies === mixesIndexesAndPaths)!;
    correct!(theirs.require('pullAt'))(copy, paths);
    return copy;
  },
};

/** lodash copies a boxed bigint as an empty object. */
const keepsBigint: Excuse = {
  applies: ({ argsBefore }) => /\dn\b/.test(argsBefore),
  blur: (text) => text.replace(/BigInt\{-?\d+n(, )?/g, 'Object{'),
};

const OPTIONS = ['cap', 'curry', 'fixed', 'immutable', 'rearg'];
const options = fc.record(Object.fromEntries(OPTIONS.map((name) => [name, fc.boolean()])), {
  requiredKeys: [],
});
const arities = new Map<string, number>(
  Object.entries<string[]>(mapping.aryMethod).flatMap(([arity, names]) =>
    names.map((name) => [name, +arity] as const),
  ),
);

/** Calls a method of lodash/fp with arguments in the plain method's order, one at a time. */
function withPlainOrder(name: string, method) {
  const arity = arities.get(name);
  if (arity === undefined) return method;
  const order = mapping.skipRearg[name] ? [] : (mapping.methodRearg[name] ?? mapping.aryRearg[arity] ?? []);
  const start = mapping.methodSpread[name]?.start;
  return function (...given) {
    let args = given;
    if (name.endsWith('AllWith') && start === 0) args = [given.slice(0, -1), given.at(-1)];
    else if (start !== undefined) args = [...given.slice(0, start), given.slice(start)];
    const moved = [];
    for (let index = 0; index < arity; index++) moved[order[index] ?? index] = args[index];
    return moved.reduce((curried, arg) => curried.call(this, arg), method);
  };
}

describe('each method of lodash/fp agrees, on the inputs of its plain method', () => {
  // Beside their modules: their `fp.js` is minified, down to the `source` of its templates. Only `times` differs there.
  const ourFp = ours.require('fp.js');
  const names = [...arities.keys()];
  test.each(names.filter((name) => !['mixin', 'runInContext'].includes(name)))('%s', (name) => {
    const reference = name === 'times' ? theirs.require('fp.js').times : theirs.require(`fp/${name}`);
    const base = mapping.remap[name] ?? name;
    const excuses = [...excusesFor(base), ...(mapping.mutate.set[name] ? [keepsPrototype, keepsBigint] : [])];
    if (name === 'pullAt') excuses.push(pullsFromCopy);
    for (const parityCase of [cases[base]].flat()) {
      assertParity(
        withPlainOrder(name, reference),
        withPlainOrder(name, ourFp[name]),
        { ...parityCase, share: 0.25 },
        excuses,
      );
    }
  });
});

describe('the converter hands a function what lodash/fp does, under any options', () => {
  const callback = fc.constant(0).map(() => spy((first) => first));
  const argument = fc.oneof(
    callback,
    smallInteger,
    path,
    fc.array(recordOf(json), { maxLength: 3 }),
    recordOf(json),
  );
  /** Stands for a method: its calls are compared, and so are those of the callbacks that it gets. */
  const method = () =>
    spy((...args) => {
      for (const arg of args) if (typeof arg === 'function') arg('value', 'key', 'list', 'more');
      return (...later) => later;
    });

  test.each([...arities.keys()].filter((name) => !['mixin', 'runInContext'].includes(name)))('%s', (name) => {
    const parityCase = {
      share: 0.2,
      args: fc.tuple(
        options,
        options,
        fc.array(fc.array(argument, { maxLength: 5 }), { minLength: 1, maxLength: 4 }),
      ),
      run: (convert, [first, second, calls]) =>
        calls.reduce(
          (next, args) => (typeof next === 'function' ? next(...args) : next),
          convert(name, method(), first).convert(second),
        ),
    };
    assertParity(theirs.require('fp/convert'), ours.require('fp/convert'), parityCase, []);
  });
});

test('_mapping has the same facts', () => {
  const sorted = (groups) =>
    Object.fromEntries(Object.entries<string[]>(groups).map(([key, names]) => [key, names.toSorted()]));
  const facts = ({ aryMethod, realToAlias, ...rest }) => ({
    ...rest,
    aryMethod: sorted(aryMethod),
    realToAlias: sorted(realToAlias),
  });
  expect(facts(ours.require('fp/_mapping'))).toEqual(facts(mapping));
});

test('each alias is the method that it stands for', () => {
  const fp = ours.require('fp.js');
  const wrong = Object.entries<string>(mapping.aliasToReal).filter(
    ([alias, name]) =>
      !fp[alias] || fp[alias] !== fp[name] || ours.require(`fp/${alias}`) !== ours.require(`fp/${name}`),
  );
  expect(wrong).toEqual([]);
});

describe.each([
  ['lodash', theirs],
  ['the stand-in', ours],
])('%s', (_, { require }) => {
  const fp = require('fp.js');
  const all = (...args) => args;

  test('keeps a place open for the placeholder', () => {
    expect(fp.subtract(fp.__, 1)(5)).toBe(4);
    expect(fp.partial(all, [fp.__, 'b'])('a')).toEqual(['a', 'b']);
    expect(fp.curryN(2, all)(fp.placeholder, 'b')('a')).toEqual(['a', 'b']);
    expect(require('fp/subtract')(require('fp/__'), 1)(5)).toBe(4);
    expect(require('fp/partialRight')(all, ['a', require('fp/placeholder')])('b')).toEqual(['a', 'b']);
  });

  test('takes the plain _ for data', () => {
    expect(fp.has('map', require())).toBe(true);
  });

  test.each([
    [{ cap: false }, (fp) => fp.map((_, index) => index)(['a', 'b']), [0, 1]],
    [{ curry: false }, (fp) => fp.map(String), []],
    [{ fixed: false }, (fp) => fp.get('a', {}, 'fallback'), 'fallback'],
    [{ immutable: false }, (fp) => fp.tap(fp.set('a', 1), {}), { a: 1 }],
    [{ rearg: false }, (fp) => fp.map(['a'], all), [['a']]],
  ])('converts the whole library with %j', (options, use, expected) => {
    expect(use(fp.convert(options))).toEqual(expected);
    expect(fp.map(all)(['a'])).toEqual([['a']]);
  });

  test('converts an object of methods, and a copy of the library', () => {
    expect(require('fp/convert')({ get: require('get') }).getOr(1, 'a', {})).toBe(1);
    expect(require('fp/convert')(require().runInContext()).pluck('a')([{ a: 1 }])).toEqual([1]);
    expect(require().map([{ a: 1 }], 'a')).toEqual([1]);
  });

  test('gives a converted copy from runInContext, with mixins of its own', () => {
    const copy = fp.runInContext({ Date: { now: () => 7 } });
    copy.mixin({ twice: (n) => n * 2 });
    expect([copy.now(), copy.twice(2), copy.take(1)([5, 6])]).toEqual([7, 4, [5]]);
    expect(fp.twice).toBeUndefined();
  });

  test('has wrappers whose data comes first, and whose callbacks are capped', () => {
    expect(fp(['6', '8', '10']).map(parseInt).value()).toEqual([6, 8, 10]);
    expect(fp.chain([3, 1, 2]).sortBy().take(2).value()).toEqual([1, 2]);
  });

  test('copies only the objects on the path that it sets', () => {
    const state = { user: { name: 'Ada', tags: [] }, other: {} };
    const next = fp.set('user.name', 'Bo', state);
    expect([state.user.name, next.user.name]).toEqual(['Ada', 'Bo']);
    expect(next.other).toBe(state.other);
    expect(next.user.tags).toBe(state.user.tags);
  });
});

test('no path leads to a change in a prototype', () => {
  const fp = ours.require('fp.js');
  function Account() {}
  const { prototype } = Account;
  for (const path of ['__proto__.x', 'constructor.prototype.x', 'toString.x', 'Account.prototype.x']) {
    for (const target of [{ Account }, new Account()]) fp.set(path, 1, target);
  }
  expect(Account.prototype).toBe(prototype);
  expect(['x' in prototype, 'x' in Object.prototype.toString]).toEqual([false, false]);
});

test('loading changes no built-in', () => {
  const [fp, module] = [ours.require('fp.js'), ours.require('fp/isArray')];
  expect([fp.isArray([]), module([])]).toEqual([true, true]);
  expect([fp.isArray, module, fp.isBuffer, fp.now]).not.toContainEqual(
    expect.toBeOneOf([Array.isArray, Buffer.isBuffer, Date.now]),
  );
});
