import fc from 'fast-check';
import {
  anything,
  arrayOf,
  exotic,
  fresh,
  json,
  key,
  mostly,
  primitive,
  recordOf,
  text,
} from '../../support/values.js';
import { asCallback, call, callback, spy, type Cases } from '../case.js';
import { context, data, iterating, path, pattern, replacing, using } from './generators.js';

const subject = fc.oneof(data, anything);
const copying = [call(subject, subject, subject), asCallback(data)];
const keys = fc.oneof(path, arrayOf(path, 2), fc.constant('toString'));
const selecting = [call(subject, keys, keys), call(subject, callback, context)];
const method = fresh(
  () => spy(() => ({ a: 1 })),
  () => spy(() => undefined),
);

const kinds = fc.oneof(
  primitive,
  { weight: 3, arbitrary: exotic },
  anything,
  fresh(
    () => new WeakSet(),
    () => new Proxy(new Map(), {}),
    () => new BigInt64Array(1),
    () => new SharedArrayBuffer(1),
    () => Object.create(Error.prototype),
    () => async function* () {},
    () => ({ nodeType: 1 }),
    () => ({ length: 0 }),
    () => Object(''),
    () => new Uint8Array(0),
  ),
);
const PREDICATES =
  'Arguments Array ArrayBuffer Boolean DataView Date Element Empty Error Finite Function Map NaN Null Number Object RegExp Set String Symbol TypedArray Undefined WeakMap WeakSet';

/** Arrays that hold one another, as a list of each one's links. */
const links = fc.array(arrayOf(fc.nat(2), 2), { minLength: 3, maxLength: 3 });
function graphOf(edges: number[][], depth: number) {
  const nodes: unknown[][] = edges.map(() => []);
  edges.forEach((targets, index) => nodes[index].push(...targets.map((target) => nodes[target])));
  return Array.from({ length: depth }).reduce((inner) => [inner], nodes[0]);
}

export default {
  ...Object.fromEntries(PREDICATES.split(' ').map((kind) => [`is${kind}`, call(kinds)])),
  keys: call(subject),
  allKeys: call(subject),
  values: call(subject),
  pairs: call(subject),
  invert: call(subject),
  functions: call(subject),
  mapObject: iterating(subject),
  findKey: iterating(subject),
  create: call(subject, subject),
  extend: copying,
  extendOwn: copying,
  defaults: copying,
  clone: call(subject),
  pick: selecting,
  omit: selecting,
  tap: call(anything, mostly(callback)),
  get: call(subject, path, anything),
  has: call(subject, path),
  result: call(mostly(recordOf(fc.oneof(method, json, recordOf(method)))), path, fc.oneof(method, anything)),
  toPath: [
    call(mostly(path)),
    using(
      [
        data,
        fc.constantFrom('a.b', 'a.0', 'a', 'b.a.c'),
        fc.constantFrom('get', 'has', 'result', 'map', 'pluck', 'invoke', 'sortBy'),
      ],
      (_, object, dotted, name) =>
        replacing(
          _,
          'toPath',
          (given: unknown) => String(given).split('.'),
          () => _[name](object, dotted),
        ),
    ),
  ],
  property: { args: fc.tuple(path, subject), run: (property, [at, object]) => property(at)(object) },
  propertyOf: { args: fc.tuple(path, subject), run: (propertyOf, [at, object]) => propertyOf(object)(at) },
  matcher: { args: fc.tuple(pattern, pattern), run: (matcher, [wanted, object]) => matcher(wanted)(object) },
  isMatch: [
    call(pattern, pattern),
    call(
      text,
      fresh(() => ({ length: 1 })),
    ),
  ],
  isEqual: [
    call(json, json),
    call(kinds, kinds),
    { args: fc.clone(anything, 2) },
    { args: fc.clone(kinds, 2) },
    {
      args: fc
        .tuple(fc.clone(recordOf(anything), 2), key, primitive)
        .map(([[a, b], name, value]) => [a, { ...b, [name]: value }]),
    },
    {
      args: fc
        .tuple(primitive, fc.boolean())
        .map(([value, flip]) => (flip ? [value, Object(value)] : [Object(value), value])),
    },
    {
      args: fc.tuple(links, links, fc.constantFrom(0, 22, 23, 40)),
      run: (isEqual, [a, b, depth]) =>
        [a, b].map((other) => isEqual(graphOf(a, depth), graphOf(other, depth))),
    },
    using([fc.clone(anything, 2)], (_, [a, b]) => [
      _.isEqual(_(a), b),
      _.isEqual(a, _.chain(b)),
      _(a).isEqual(_(b)),
      _.isEqual(_(a), _(b)),
    ]),
  ],
} satisfies Cases;
