import fc from 'fast-check';
import {
  anything,
  arrayOf,
  exotic,
  fresh,
  item,
  json,
  key,
  listOf,
  mostly,
  path,
  Point,
  primitive,
  recordOf,
  toArguments,
} from '../../support/values.js';
import { asCallback, call, iteratee, spy, spyOf, type Case, type Cases } from '../case.js';

const tree = fc.oneof(
  { weight: 3, arbitrary: recordOf(json) },
  recordOf(anything),
  recordOf(recordOf(anything)),
);
const object = mostly(tree);
const paths = fc.oneof(path, arrayOf(path, 3));

/** One key, so that two samples always meet, with values of each kind that a deep merge tells apart. */
const collision = fc
  .oneof(
    exotic,
    json,
    fresh(
      () => toArguments({ a: 1 }),
      () => [{ b: 1 }, , [2]],
      () => ({ a: { c: 3 } }),
    ),
  )
  .map((value) => ({ a: value }));

/** Data that holds itself, and holds one object twice. */
const tangled = fc.tuple(recordOf(json), recordOf(json)).map(([outer, inner]) => {
  Object.assign(inner, { c: outer, d: inner });
  return Object.assign(outer, { a: inner, b: inner });
});

/** Has nothing where `tangled` holds itself. lodash would overwrite that with the circular reference. */
const unopposed = tree.map((data) => {
  for (const inner of [data.a, data.b])
    for (const name of ['c', 'd']) Reflect.deleteProperty(Object(inner), name);
  return data;
});

/** Own keys with risky names. Their values are primitives, through which lodash can reach no built-in. */
const riskyName = fc.constantFrom('constructor', 'prototype', '__proto__', 'toString');
const risky = fc.oneof(
  { weight: 5, arbitrary: tree },
  fc.tuple(riskyName, primitive).map((pair) => Object.fromEntries([pair])),
);
const riskyPath = fc.oneof(
  { weight: 4, arbitrary: path },
  arrayOf(fc.constantFrom('a', 'b', 'constructor', 'prototype', '__proto__'), 3),
);

const bodies: ((...args: any[]) => unknown)[] = [
  () => undefined,
  () => null,
  (current) => current,
  (_, incoming) => incoming,
  (current, incoming) => (Array.isArray(current) ? current.concat(incoming) : undefined),
  (_, __, name) => (name === 'a' ? 'chosen' : undefined),
];
const assignCustomizer = mostly(spyOf(...bodies));
// The sixth argument is compared by its size alone: the rest of lodash's is private.
const mergeCustomizer = mostly(
  fc
    .constantFrom(...bodies, (...args: any[]) => (args[5].size === 1 ? 'one deep' : undefined))
    .map((body) => spy(body, 5)),
);
const stepCustomizer = mostly(
  spyOf(
    () => undefined,
    () => ({}),
    () => 3,
    () => null,
    (current) => Object(current),
    () => new Point(),
  ),
);
const updater = mostly(
  spyOf(
    (value) => [value],
    (value) => value,
    () => undefined,
  ),
);

const asReducer: Case = {
  args: fc.tuple(arrayOf(tree, 3)),
  run: (method, [sources]) => sources.reduce(method, {}),
};
const combining = [call(object, object, object), call(tree, risky), asReducer];
const merging = [
  ...combining,
  call(collision, collision, collision),
  call(tree, tangled),
  call(tangled, tangled),
];
const customized = (customizer: fc.Arbitrary<unknown>) => [
  call(object, object, customizer),
  call(tree, tree, risky, customizer),
  asReducer,
];
const selecting = [
  call(object, paths, paths),
  call(tree, path),
  call(risky, arrayOf(riskyPath, 2)),
  call(tangled, path),
  asCallback(tree),
];
const filtering = [call(mostly(recordOf(item)), iteratee), call(risky, iteratee), asCallback(tree)];

export default {
  assign: combining,
  assignIn: combining,
  extend: combining,
  defaults: combining,
  assignWith: customized(assignCustomizer),
  assignInWith: customized(assignCustomizer),
  extendWith: customized(assignCustomizer),
  merge: merging,
  defaultsDeep: [
    ...combining,
    call(collision, collision, collision),
    call(unopposed, tangled),
    call(tangled, tangled),
  ],
  mergeWith: [
    ...customized(mergeCustomizer),
    call(collision, collision, mergeCustomizer),
    call(tree, tangled, mergeCustomizer),
  ],
  create: [call(object, object), asCallback(tree)],
  toPlainObject: [call(anything), call(risky)],
  set: [call(object, path, anything), call(anything, anything, json), call(tree, riskyPath, json)],
  setWith: call(object, path, json, stepCustomizer),
  update: call(object, path, updater),
  updateWith: call(object, path, updater, stepCustomizer),
  unset: [call(object, path), call(anything, anything), call(risky, riskyPath), asCallback(anything)],
  pick: selecting,
  omit: selecting,
  pickBy: filtering,
  omitBy: filtering,
  fromPairs: [
    call(listOf(mostly(fc.tuple(fc.oneof(key, riskyName, anything), json)))),
    asCallback(arrayOf(fc.tuple(key, json))),
  ],
  zipObject: [call(listOf(fc.oneof(key, riskyName, anything)), listOf(json)), asCallback(arrayOf(key))],
  zipObjectDeep: [call(listOf(path), listOf(json)), asCallback(arrayOf(path))],
} satisfies Cases;
