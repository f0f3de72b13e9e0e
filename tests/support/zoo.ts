// Values as real programs hold them: behind proxies, in subclasses of built-ins, and in the objects of frameworks.
import fc from 'fast-check';
import { createDraft, enableMapSet } from 'immer';
import { fromJS, isKeyed } from 'immutable';
import { configure, observable } from 'mobx';
import { reactive, readonly } from 'vue';

enableMapSet();
configure({ enforceActions: 'never' });

class Stack extends Array {}
class Registry extends Map {
  owner = 'a';
}
class Tags extends Set {
  constructor(first, ...others) {
    super([first, ...others]);
  }
}
class Moment extends Date {
  zone = 'UTC';
}
class Failure extends Error {
  code = 1;
}
class Bytes extends Uint8Array {}
class Model {
  #secret = 1;
  get secret() {
    return this.#secret;
  }
}
/** Iterable, with a `next` that has nothing to do with it. */
class Pages {
  a = 1;
  *[Symbol.iterator]() {
    yield 'page';
  }
  next() {
    return 'a page';
  }
}

/** MobX numbers its objects unless they are named. */
const NAMED = { name: 'zoo' };

/** Traps that do their work and forget to say so, which sloppy-mode code never notices. */
const SILENT_TRAPS = {
  set: (target, key, value) => void Reflect.set(target, key, value),
  deleteProperty: (target, key) => void Reflect.deleteProperty(target, key),
};

/** Immutable.js has one empty Map and one empty List, which a write in one run would spoil for the others. */
const unshared = (collection) => (collection.size === 0 ? collection.asMutable() : collection);

/** Ways to hold a plain object or array. */
const HOLDERS: ((data: any) => unknown)[] = [
  (data) => new Proxy(data, {}),
  // An array's own methods, which lodash calls, refuse such traps.
  (data) => new Proxy(data, Array.isArray(data) ? {} : (SILENT_TRAPS as any)),
  (data) => reactive(data),
  (data) => observable(data, undefined, NAMED),
  (data) => createDraft(data),
  (data) => fromJS(data, (_, items) => unshared(isKeyed(items) ? items.toMap() : items.toList())),
  (data) => (Array.isArray(data) ? Stack.from(data) : Object.assign(new Model(), data)),
  (data) => Object.defineProperty(data, Symbol.toStringTag, { value: 'Config', configurable: true }),
];

const entries = () =>
  [
    ['a', { b: 1 }],
    ['c', 2],
  ] as [string, unknown][];

/** Values that are, or look like, other built-ins. */
const ANIMALS: (() => unknown)[] = [
  () => new Proxy(new Map(entries()), {}),
  () => new Proxy(new Set([1, 2]), {}),
  () => new Proxy(new Date(0), {}),
  () => new Proxy(/a/, {}),
  () => new Proxy(() => 1, {}),
  () => new Registry(entries()),
  () => new Tags(1, 2),
  () => new Moment(0),
  () => new Failure('boom'),
  () => Bytes.of(1, 2),
  () => new Pages(),
  () => Object.assign(new Map(), { a: 2 }),
  () => Object.assign(Object.create(Set.prototype), { a: 2 }),
  () => reactive(new Map(entries())),
  () => reactive(new Set([1, 2])),
  () => readonly({ a: 1 }),
  () => observable.map(entries(), NAMED),
  () => observable.set([1, 2], NAMED),
  () => createDraft(new Map(entries())),
  () => createDraft(new Set([1, 2])),
  () => fromJS({ a: 1 }).toSet(),
];

function isPlainData(value: any): boolean {
  const prototype = Object(value) === value && Object.getPrototypeOf(value);
  return (prototype === Object.prototype || prototype === Array.prototype) && Object.isExtensible(value);
}

/** Whether a value is small plain data all through, with no object in it twice, which every framework can hold. */
function isTree(value: any, seen = new Set()): boolean {
  if (Object(value) !== value) return true;
  if (!isPlainData(value) || seen.has(value) || (typeof value.length === 'number' && value.length > 50))
    return false;
  if (Object.hasOwn(value, 'callee') || Object.getOwnPropertySymbols(value).length > 0) return false;
  seen.add(value);
  return Object.entries(value).every(([key, item]) => !(key in Object.prototype) && isTree(item, seen));
}

interface Plan {
  holder: number;
  animal: number;
  place: 'nowhere' | 'hold' | 'hold children' | 'replace' | 'replace a child';
}

const plan: fc.Arbitrary<Plan> = fc.noBias(
  fc.record({
    holder: fc.nat(HOLDERS.length - 1),
    animal: fc.nat(ANIMALS.length - 1),
    place: fc.constantFrom('nowhere', 'hold', 'hold', 'hold children', 'replace', 'replace a child'),
  }),
);

function apply({ holder, animal, place }: Plan, value: any): unknown {
  const hold = (data) => (isPlainData(data) && isTree(data) ? HOLDERS[holder](data) : data);
  if (!isPlainData(value) || place === 'nowhere') return value;
  if (place === 'hold') return hold(value);
  if (place === 'replace') return ANIMALS[animal]();
  const keys = Object.keys(value).filter((key) => key !== '__proto__');
  if (keys.some((key) => Object.values(Object(value[key])).includes(value))) return value;
  if (place === 'hold children') for (const key of keys) value[key] = hold(value[key]);
  else if (keys.length > 0) value[keys[0]] = ANIMALS[animal]();
  return value;
}

/** Generated arguments, with real values put in place of the objects and arrays among the first two. */
export function inTheZoo(args: fc.Arbitrary<any[]>): fc.Arbitrary<any[]> {
  // The second argument is often treated as the first is, so that comparisons meet their like.
  const plans = fc.tuple(plan, fc.option(plan, { freq: 2 }));
  return fc
    .tuple(args, plans)
    .map(([values, [first, second]]) =>
      values.map((value, at) => (at > 1 ? value : apply(at === 0 ? first : (second ?? first), value))),
    );
}
