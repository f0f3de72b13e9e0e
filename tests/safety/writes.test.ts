// lodash runs in sloppy mode and takes any object as a target. Every method is tried, so a new one needs no row.
import { createDraft, current } from 'immer';
import lodash from 'lodash';
import { configure, observable, toJS } from 'mobx';
import { describe, expect, test } from 'vitest';
import { reactive } from 'vue';
import { loadMethod } from '../support/library.js';
import { EVERY_FUNCTION } from './sweep.js';

const DATA = [() => ({ a: { b: 1, c: [1] }, d: 2, run: Boolean }), () => [3, 1, { b: 1 }, 1]];

const first = (value: unknown) => value;
const isOne = (value: unknown) => value === 1;

/** What follows the target. Between them, these make each method that can write do so, at the top and deeper down. */
const REST: (() => unknown[])[] = [
  () => [],
  () => [1],
  () => [[1]],
  () => [[1], first],
  () => [isOne],
  () => ['run'],
  () => ['a.b'],
  () => ['a.b', String],
  () => ['x.y', 5],
  () => ['[2].b', String, Object],
  () => [{ a: { b: 2, c: [2, 3], e: { f: 1 } }, g: 3, 2: { h: 1 } }],
  () => [{ a: { b: 2 }, g: 3 }, () => undefined],
  () => [{ added: first }],
];

/** Wraps an object, and each object that is read from it, in a proxy with the given traps. */
function watched(target: any, traps: ProxyHandler<any>): any {
  return new Proxy(target, {
    get: (owner, key) =>
      typeof owner[key] === 'object' && owner[key] ? watched(owner[key], traps) : owner[key],
    ...traps,
  });
}

const holding = (make: () => object) => (data: any) =>
  Array.isArray(data) ? data : Object.assign(make(), data, { a: Object.assign(make(), data.a) });
const labelled = () => Object.defineProperty({}, Symbol.toStringTag, { value: 'Config', configurable: true });

/** How to make a target of some data, and how to see what it holds afterwards. */
const TARGETS: Record<string, [make: (data: any) => any, read?: (target: any) => unknown]> = {
  'a proxy whose set trap returns nothing': [
    (data) => watched(data, { set: (owner, key, value) => void (owner[key] = value) as never }),
  ],
  'a proxy whose other traps return nothing': [
    (data) =>
      watched(data, {
        defineProperty: (owner, key, property) => void Object.defineProperty(owner, key, property) as never,
        deleteProperty: (owner, key) => void delete owner[key] as never,
      }),
  ],
  'a frozen object': [Object.freeze],
  'a sealed object': [Object.seal],
  'a proxied function': [holding(() => new Proxy(() => {}, {}))],
  'a bound function': [holding(() => first.bind(null))],
  'an object with a label': [holding(labelled)],
  "Vue's reactive object": [reactive],
  "MobX's observable": [(data) => observable(data), toJS],
  "Immer's draft": [createDraft, current],
};

configure({ enforceActions: 'never' });

const toText = (data: unknown) =>
  JSON.stringify(data, (_, value) =>
    typeof value === 'function' ? { ...value, isAsGiven: value === Boolean } : value,
  );

/** What the target holds after a call, or `undefined` if the call throws. */
function stateAfter(method: any, target: unknown, rest: unknown[], read = first): string | undefined {
  try {
    const result = method(target, ...rest);
    if (result instanceof Promise) result.catch(() => {});
  } catch {
    return undefined;
  }
  return toText(read(target));
}

const CALLS = DATA.flatMap((data) => REST.map((rest) => ({ data, rest })));

/** The methods that change their first argument, each with the calls in which it does. */
const WRITERS = new Map<string, typeof CALLS>();
for (const name of EVERY_FUNCTION) {
  const method = await loadMethod(name);
  const writing = CALLS.filter(
    ({ data, rest }) => ![undefined, toText(data())].includes(stateAfter(method, data(), rest())),
  );
  if (writing.length > 0) WRITERS.set(name, writing);
}

test('the sweep finds the methods that write', () => {
  const known = `assign assignIn assignInWith assignWith bindAll defaults defaultsDeep extend extendWith fill merge
    mergeWith mixin pull pullAll pullAllBy pullAllWith pullAt remove reverse set setWith unset update updateWith`;
  expect(known.split(/\s+/).filter((name) => !WRITERS.has(name))).toEqual([]);
});

describe.each(Object.entries(TARGETS))('%s', (_, [make, read]) => {
  test.each([...WRITERS])('is written to by %s as by lodash', async (name, calls) => {
    const method = await loadMethod(name);
    for (const { data, rest } of calls) {
      // A method that lodash lacks has to do at least what it does to plain data, unless the object forbids it.
      const expected =
        name in lodash
          ? stateAfter(lodash[name], make(data()), rest(), read)
          : Object.isExtensible(make(data())) && stateAfter(method, data(), rest());
      if (!expected) continue;
      const call = toText([data(), ...rest()]);
      expect([call, stateAfter(method, make(data()), rest(), read)]).toEqual([call, expected]);
    }
  });
});

/** The keys that a set trap hears of, or `undefined` if the call throws. */
function keysHeard(method: unknown, { data, rest }: (typeof CALLS)[0], answer?: boolean) {
  const heard: unknown[] = [];
  const set = (owner, key, value) => {
    heard.push(key);
    owner[key] = value;
    return answer!;
  };
  return stateAfter(method, watched(data(), { set }), rest()) && heard;
}

test('a trap that returns nothing hears of each write once', async () => {
  for (const [name, calls] of WRITERS) {
    const method = await loadMethod(name);
    for (const call of calls.filter((each) => keysHeard(method, each))) {
      expect([name, keysHeard(method, call)]).toEqual([name, keysHeard(method, call, true)]);
    }
  }
});

test.each(['merge', 'mergeWith', 'defaults', 'defaultsDeep'])(
  '%s leaves __proto__ out of an Immer draft, which cannot hold it, and merges the rest',
  async (name) => {
    const method = await loadMethod(name);
    for (const value of ['[1]', '{ "admin": true }']) {
      const draft = createDraft({ a: 1 });
      method(draft, JSON.parse(`{ "__proto__": ${value}, "b": 2 }`));
      expect(current(draft)).toStrictEqual({ a: 1, b: 2 });
    }
  },
);
