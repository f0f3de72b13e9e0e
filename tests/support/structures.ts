// Generators for the methods that copy and compare: every kind of container, cycles, and pairs that nearly agree.
import fc from 'fast-check';
import { arrayOf, exotic, foreign, fresh, Point, recordOf, SYMBOLS, toArguments } from './values.js';

class Stack extends Array {}
class Registry extends Map {}

const few = fc.constantFrom<unknown>(0, -0, 1, 2, NaN, 'a', '1', true, null, undefined, SYMBOLS[0]);

const leaf = fc.oneof(
  { weight: 5, arbitrary: few },
  exotic,
  fresh(
    () => Object('a'),
    () => new Date(1),
    () => Object.assign(new Date(0), { a: [1] }),
    () => Object.assign(/a/y, { lastIndex: 1 }),
    () => /b/.exec('ab'),
    () => new RangeError('boom'),
    () => new Uint8Array([2, 1]),
    () => new Uint8Array([97, 98]),
    () => Object.assign(new Uint8Array([0, 1, 2]).subarray(1), { a: {} }),
    () => new Uint8Array([1, 2]).buffer,
    () => new DataView(new Uint8Array([1, 2]).buffer, 1),
    () => Object.assign(function* () {}, { a: {} }),
    () => Math,
    () => [1].values(),
    () => ({ constructor: 1 }),
    () => ({ constructor: Point }),
    () => JSON.parse('{ "__proto__": { "a": 1 } }'),
  ),
);

function containerOf(child: fc.Arbitrary<unknown>): fc.Arbitrary<unknown> {
  const items = arrayOf(child, 3);
  const fields = recordOf(child);
  return fc.oneof(
    { weight: 4, arbitrary: items },
    { weight: 4, arbitrary: fields },
    { weight: 2, arbitrary: items.map((list) => new Set(list)) },
    { weight: 2, arbitrary: arrayOf(fc.tuple(few, child), 3).map((entries) => new Map(entries)) },
    items.map((list) => toArguments(...list)),
    items.map((list) => Stack.from(list)),
    fields.map((record) => new Registry(Object.entries(record))),
    fields.map((record) => Object.assign(new Point(), record)),
    fields.map((record) => Object.assign(Object.create(null), record)),
    fields.map((record) => Object.assign(new foreign.Object(), record)),
    child.map((value) => ({ a: 1, [SYMBOLS[1]]: value })),
  );
}

/** Containers of every kind, two levels deep. */
export const nested = fc.oneof(leaf, {
  weight: 4,
  arbitrary: containerOf(fc.oneof(leaf, containerOf(leaf))),
});

const members = fc.array(fc.oneof(leaf, containerOf(few)), { minLength: 9, maxLength: 14 });

/** A Set, Map or array with enough items that they are sorted into groups before they are compared. */
export const crowd = fc.oneof(
  members,
  members.map((list) => new Set(list)),
  members.map((list) => new Map(list.map((member, index) => [index, member]))),
);

function link(plans: [kind: string, targets: number[]][]): unknown {
  const nodes: any[] = plans.map(
    ([kind]) => ({ array: [], object: {}, set: new Set(), point: new Point() })[kind],
  );
  plans.forEach(([kind, targets], at) => {
    targets.forEach((target, index) => {
      const child = nodes[target % nodes.length];
      if (kind === 'set') nodes[at].add(child);
      else nodes[at][kind === 'array' ? index : 'ab'[index]] = child;
    });
  });
  return nodes[0];
}

/** A few containers that refer to each other, mostly in cycles. */
export const graph = fc
  .array(
    fc.tuple(fc.constantFrom('object', 'object', 'object', 'array', 'set', 'point'), arrayOf(fc.nat(3), 2)),
    {
      minLength: 1,
      maxLength: 4,
    },
  )
  .map(link);

/** Changes one thing in a value, at the place that `route` leads to. */
function disturb(value: any, [choice, ...route]: number[], change: string): void {
  if (typeof value !== 'object' || value === null || value === Math || ArrayBuffer.isView(value)) return;
  const isKeyed = value instanceof Set || value instanceof Map;
  const entries: [any, unknown][] = isKeyed
    ? [...value.entries()]
    : [...Object.keys(value), ...SYMBOLS.filter((key) => key in value)].map((key) => [key, value[key]]);
  if (entries.length === 0) return;
  const [key, child] = entries[choice % entries.length];
  if (route.length > 0 && typeof child === 'object') return disturb(child, route, change);
  const replacement = { box: Object(child), replace: 2, move: child }[change];
  if (Array.isArray(value)) value.splice(key, 1);
  else if (isKeyed) value.delete(key);
  else Reflect.deleteProperty(value, key);
  if (change === 'drop') return;
  if (Array.isArray(value)) value.push(replacement);
  else if (value instanceof Set) value.add(replacement);
  else if (value instanceof Map) value.set(key, replacement);
  else Reflect.set(value, key, replacement);
}

/** Two separate values that are built alike. Mostly, one thing in the second is then changed. */
export function lookalikes(values: fc.Arbitrary<unknown>): fc.Arbitrary<unknown[]> {
  const change = fc.constantFrom('none', 'move', 'drop', 'replace', 'box');
  const route = fc.array(fc.nat(13), { minLength: 1, maxLength: 3 });
  return fc.tuple(fc.clone(values, 2), route, change).map(([[a, b], steps, how]) => {
    if (how !== 'none') disturb(b, steps, how);
    return [a, b];
  });
}

/** `end`, wrapped `length` times. */
export function chainOf(length: number, wrap: (inner: unknown) => unknown, end: unknown = 'end'): any {
  let chain = end;
  for (let level = 0; level < length; level++) chain = wrap(chain);
  return chain;
}

/** The ways in which a value can hold another, each with a name. */
export const WRAPPERS: [name: string, wrap: (inner: unknown) => unknown][] = [
  ['objects', (next) => ({ next })],
  ['arrays', (next) => [next]],
  ['instances', (next) => Object.assign(new Point(), { next })],
  ['Sets', (next) => new Set([next])],
  ['Maps', (next) => new Map([['next', next]])],
];

/** Stands in for a Temporal value, which not every runtime has. */
export class PlainDate {
  #text: string;
  constructor(text: string) {
    this.#text = text;
  }
  get [Symbol.toStringTag]() {
    return 'Temporal.PlainDate';
  }
  toString() {
    return this.#text;
  }
  valueOf() {
    throw new TypeError('Temporal values have no primitive');
  }
}
