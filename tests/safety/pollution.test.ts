import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { loadMethod } from '../support/library.js';
import { rootsOf, watch } from './builtIns.js';

const RUNS = 1500;

class Account {
  id = 1;
  close() {}
}

const otherRealm = runInNewContext('globalThis');
const watchAll = () =>
  watch([...rootsOf(globalThis, ''), ...rootsOf(otherRealm, 'foreign '), ['Account', Account]]);

/** Targets made of one realm's objects. Some hold built-ins as their own data. */
const targetsIn = (realm: any) =>
  fc
    .constantFrom<() => unknown>(
      () => new realm.Object(),
      () => realm.Array.of(new realm.Object()),
      () => realm.Object.freeze(new realm.Object()),
      () => new realm.Function(),
      () => new realm.Date(0),
      () => realm.Array.of().keys(),
      () => 'text',
      () => ({ a: realm.Math }),
      () => ({ a: realm.Object }),
      () => ({ a: realm.Array.prototype }),
      () => ({ a: realm.Object.prototype, constructor: realm.Object }),
      () => Object.create({ a: realm.JSON }),
    )
    .chain((make) =>
      fc.constantFrom(
        make,
        () => ({ a: make() }),
        () => [make()],
      ),
    )
    .map((make) => make());

const localTarget = fc.oneof(
  { weight: 6, arbitrary: targetsIn(globalThis) },
  fc
    .constantFrom(
      () => new Account(),
      () => ({ a: new Account() }),
      () => new URL('file:///'),
    )
    .map((make) => make()),
);

const name = fc.oneof(
  { weight: 3, arbitrary: fc.constantFrom('__proto__', 'constructor', 'prototype') },
  { weight: 2, arbitrary: fc.constantFrom('a', '0') },
  {
    weight: 2,
    arbitrary: fc.constantFrom(
      'toString',
      'valueOf',
      'hasOwnProperty',
      'push',
      'call',
      'next',
      'close',
      'keys',
      'max',
      'name',
      'x',
    ),
  },
);
const names = fc.array(name, { minLength: 1, maxLength: 4 });

/** An object that converts to a harmless key the first `honestAfter` times, and to `text` from then on. */
const twoFaced = (text: string, honestAfter: number) => ({
  toString: () => (honestAfter-- > 0 ? 'a' : text),
});

const SPELLINGS: ((keys: string[]) => unknown)[] = [
  (keys) => keys,
  (keys) => keys.join('.'),
  (keys) => keys.map((key) => `["${key}"]`).join(''),
  (keys) => keys.map((key) => [key]),
  (keys) => keys.map((key) => Object(key)),
  (keys) => keys.map((key) => twoFaced(key, 0)),
  (keys) => keys.map((key) => twoFaced(key, 1)),
  (keys) => twoFaced(keys.join('.'), 0),
];

interface Attack {
  target: any;
  path: any;
  /** One key, in some spelling. */
  key: any;
  /** Parsed JSON that nests along the path. */
  json: any;
}

const attackOn = (target: fc.Arbitrary<unknown>): fc.Arbitrary<Attack> =>
  fc
    .tuple(target, names, fc.constantFrom(...SPELLINGS), fc.constantFrom('1', '{"x":1}', '[1]', 'null'))
    .map(([value, keys, spell, leaf]) => ({
      target: value,
      path: spell(keys),
      key: [spell(keys.slice(0, 1))].flat()[0],
      json: JSON.parse(keys.reduceRight((inner, key) => `{"${key}":${inner}}`, leaf)),
    }));

type Use = (method: any, attack: Attack) => unknown;

const payload = () => ({ x: 1 });
const keepCurrent = (current: unknown) => current;
const combine: Use = (method, { target, json }) => method(method(target, json), json);
const combineWith: Use = (method, { target, json }) =>
  method(
    method(target, json, () => undefined),
    json,
    keepCurrent,
  );
const select: Use = (method, { target, path, json }) => [
  method(target, [path]),
  method(target, 'a', [path]),
  method(json, [path]),
];
const copy: Use = (method, { json }) => method(json);
const groupByKey: Use = (method, { json, key }) => method([json, json], () => key);

/** How to send an attack through each method that writes keys which it was given. */
const WRITERS: Record<string, Use> = {
  set: (method, { target, path }) => method(target, path, payload()),
  setWith: (method, { target, path }) => method(target, path, payload(), keepCurrent),
  update: (method, { target, path }) => method(target, path, payload),
  updateWith: (method, { target, path }) => method(target, path, payload, Object),
  unset: (method, { target, path }) => method(target, path),
  pullAt: (method, { target, path }) => method(target, [path]),
  zipObjectDeep: (method, { target, path }) => [
    method([path], [payload()]),
    method(['a', ['a'].concat(path)], [target, 1]),
  ],
  zipObject: (method, { key }) => method([key], [payload()]),
  fromPairs: (method, { key }) => method([[key, payload()]]),
  pick: select,
  omit: select,
  merge: (method, attack) => [combine(method, attack), method({}, attack.target, attack.json)],
  mergeWith: combineWith,
  defaults: combine,
  defaultsDeep: (method, attack) => [combine(method, attack), method({}, attack.target, attack.json)],
  assign: combine,
  assignIn: combine,
  extend: combine,
  assignWith: combineWith,
  assignInWith: combineWith,
  extendWith: combineWith,
  create: (method, { json }) => method(Object.prototype, json),
  toPlainObject: copy,
  pickBy: copy,
  omitBy: (method, { json }) => method(json, () => false),
  clone: copy,
  cloneDeep: copy,
  cloneWith: (method, { json }) => method(json, () => undefined),
  cloneDeepWith: (method, { json }) => method(json, () => undefined),
  mapValues: copy,
  mapKeys: (method, { json, key }) => method(json, () => key),
  transform: (method, { json }) => method(json, () => true),
  groupBy: groupByKey,
  keyBy: groupByKey,
  countBy: groupByKey,
  invert: (method, { key }) => method({ a: key }),
  invertBy: groupByKey,
  nest: (method, { json, key, path }) =>
    method(
      [json, json],
      [key, path].map((name) => () => name),
    ),
  renameKeys: (method, { json, key }) => [method(json, {}), method({ a: payload() }, { a: key })],
  filterKeys: (method, { json }) => method(json, () => true),
  rejectKeys: (method, { json }) => method(json, () => false),
  mapValuesDeep: (method, { target, json }) => [method(json), method([target], payload)],
  omitDeep: (method, { target, json, key }) => [method(json, 'a'), method([target], key)],
  toObject: (method, { json, key }) => [method(json), method(new Map([[key, payload()]]))],
  defaultDict: (method, { json, key }) => {
    const state = {};
    const dictionary = method(payload, state);
    dictionary[key].x = 1;
    Object.assign(dictionary, json);
    return state;
  },
  bindAll: (method, { target, key }) => method(target, [key]),
  mixin: (method, { target, json }) =>
    method(target, Object.fromEntries(Object.keys(json).map((key) => [key, payload]))),
};

const prototypeOf = (value: unknown) => (Object(value) === value ? Object.getPrototypeOf(value) : undefined);
const ORDINARY_PROTOTYPES = [undefined, Object.prototype, Array.prototype];

/** Runs the seeded attacks. Says how many ran to the end, and how many left an object with a new prototype. */
function runAttacks(use: Use, method: unknown, target: fc.Arbitrary<unknown>) {
  let completed = 0;
  let reparented = 0;
  for (const attack of fc.sample(attackOn(target), { seed: 1, numRuns: RUNS })) {
    const prototype = prototypeOf(attack.target);
    try {
      const results = [use(method, attack)]
        .flat()
        .filter((result) => result !== attack.target && !Array.isArray(result));
      const isPoisoned = (result: unknown) =>
        !ORDINARY_PROTOTYPES.includes(prototypeOf(result)) && prototypeOf(result)?.x === 1;
      if (results.some(isPoisoned)) reparented++;
      completed++;
    } catch (error) {
      // A method may reject its input, as `bindAll` does a name that is no function. It must still change nothing.
      if (!(error instanceof TypeError)) throw error;
    }
    if (prototypeOf(attack.target) !== prototype) reparented++;
  }
  return { completed, reparented };
}

test.each(Object.keys(WRITERS))('%s changes no built-in and no prototype', async (methodName) => {
  const method = await loadMethod(methodName);
  const changes = watchAll();
  const { completed, reparented } = runAttacks(
    WRITERS[methodName],
    method,
    fc.oneof(localTarget, targetsIn(otherRealm)),
  );
  expect(changes()).toEqual([]);
  expect(reparented).toBe(0);
  expect(completed).toBeGreaterThan(RUNS / 10);
});

/** The methods that follow paths or nested keys into the object that they are given. */
const IN_PLACE = ['set', 'setWith', 'update', 'updateWith', 'unset', 'merge', 'mergeWith', 'defaultsDeep'];

test.each(IN_PLACE)(
  '%s changes a built-in that is its target, and reaches no prototype from it',
  async (name) => {
    const method = await loadMethod(name);
    // With an ordinary object behind it, the new global would give this realm's `Object` as its own `constructor`.
    const realm = runInNewContext(
      'Object.assign(globalThis, { a: Array, x: Map.prototype }); globalThis',
      Object.create(null),
    );
    const changesHere = watchAll();
    const targets = fc.constantFrom(
      realm,
      realm.Object,
      realm.Array,
      realm.Function,
      realm.Math,
      realm.parseInt,
    );
    const changes = watch(rootsOf(realm, ''));
    runAttacks(WRITERS[name], method, targets);
    expect(changesHere()).toEqual([]);
    expect(changes()).toContain('Math');
    expect(changes().filter((changed) => /prototype\]*$|Iterator$/i.test(changed))).toEqual([]);
  },
);

describe('the check itself, in a realm made to be spoiled', () => {
  test.each([
    ['Object.prototype.x = 1', 'Object.prototype'],
    ['Object.prototype.toString.x = 1', 'Object.prototype.toString'],
    ['delete Math.max', 'Math'],
    ['JSON.parse = JSON.stringify', 'JSON'],
    ['Object.setPrototypeOf(Reflect, null)', 'Reflect'],
    ['Object.getPrototypeOf([].keys()).next = 1', 'ArrayIterator'],
  ])('sees %s', (code, changed) => {
    const [realm, spoil] = runInNewContext(`[globalThis, () => { ${code}; }]`);
    const changes = watch(rootsOf(realm, ''));
    expect(changes()).toEqual([]);
    spoil();
    expect(changes()).toEqual([changed]);
  });

  // Each guards as early fixes did, by refusing `__proto__` alone, and writes only within the spare realm.
  function weakSet(realm: any, target: any, keys: string[]) {
    const owner = keys
      .slice(0, -1)
      .reduce((object, key) => (key === '__proto__' ? undefined : object?.[key]), target);
    if (owner instanceof realm.Object && keys.at(-1) === 'x') Reflect.set(owner, 'x', 1);
  }
  const keysOfJson = (json: any): string[] =>
    Object.keys(json ?? {}).flatMap((key) => [key, ...keysOfJson(json[key])]);

  test.each<[string, Use]>([
    ['paths', (realm, { target, path }) => Array.isArray(path) && weakSet(realm, target, path.map(String))],
    ['JSON', (realm, { target, json }) => weakSet(realm, target, keysOfJson(json))],
  ])('catches a weak guard with the generated %s', (_, use) => {
    const realm = runInNewContext('globalThis');
    const changes = watch(rootsOf(realm, ''));
    runAttacks(use, realm, targetsIn(realm));
    expect(changes()).not.toEqual([]);
  });

  test('catches a result whose prototype was replaced', () => {
    const use: Use = (_, { json }) => Object.assign({}, json);
    expect(runAttacks(use, undefined, localTarget).reparented).toBeGreaterThan(0);
  });
});
