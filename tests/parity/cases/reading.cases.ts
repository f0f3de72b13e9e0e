import fc from 'fast-check';
import {
  anything,
  arrayOf,
  collectionOf,
  fresh,
  item,
  json,
  mostly,
  path,
  primitive,
  recordOf,
  text,
  toArguments,
} from '../../support/values.js';
import { asCallback, call, iteratee, shorthand, spyOf, type Cases } from '../case.js';

const riskyName = fc.constantFrom('__proto__', 'constructor', 'prototype', 'toString', 'length', 'a');

/** Objects whose keys take some deciding. */
const awkward = fresh(
  () => {
    function Shape() {}
    return (Shape.prototype = { constructor: Shape, sides: 3 });
  },
  () => Object.create({ constructor: Object, a: 1 }),
  () => Object.assign(() => 1, { a: 1 }),
  () => Object.assign([, 1, ,], { a: 2, '-1': 3, '01': 4 }),
  () => Object.assign(toArguments(1), { a: 2 }),
  () => Object.assign(Object('ab'), { 3: 'c' }),
  () => Object.assign(new Uint8Array(1), { parent: 1 }),
  () => Object.assign(Buffer.from('a'), { a: 1 }),
  () => Object.setPrototypeOf([1, , 3], { 1: 'inherited', b: 2 }),
  () => new (class Stack extends Array {})(2),
);

function objectOf(value: fc.Arbitrary<unknown>) {
  const inheriting = fc
    .tuple(recordOf(value), recordOf(value))
    .map(([own, inherited]) => Object.setPrototypeOf(own, inherited));
  const risky = arrayOf(
    fc.tuple(
      riskyName,
      primitive.filter((size) => typeof size !== 'number' || size < 9),
    ),
    3,
  ).map(Object.fromEntries);
  return fc.oneof(
    { weight: 3, arbitrary: recordOf(value) },
    inheriting,
    collectionOf(value),
    risky,
    awkward,
    text,
    anything,
  );
}

const object = objectOf(item);
const listing = [call(object), asCallback(object)];
const visiting = call(object, iteratee);

const method = spyOf(
  (...args) => args.length,
  () => undefined,
  () => ({ a: 1, b: () => 2 }),
);
const withMethods = objectOf(fc.oneof(method, recordOf(fc.oneof(method, json)), json));

const filling = spyOf(
  (result, value, key) => void Reflect.set(Object(result), `at ${key}`, value),
  (_, value) => value,
  () => false,
);

export default {
  keys: listing,
  keysIn: listing,
  values: listing,
  valuesIn: listing,
  toPairs: listing,
  toPairsIn: listing,
  entries: listing,
  entriesIn: listing,
  mapValues: visiting,
  mapKeys: [visiting, call(recordOf(fc.oneof(riskyName, arrayOf(riskyName, 1))))],
  forOwn: visiting,
  forOwnRight: visiting,
  forIn: visiting,
  forInRight: visiting,
  findKey: visiting,
  findLastKey: visiting,
  invert: [...listing, call(recordOf(mostly(fc.oneof(riskyName, text))))],
  invertBy: [visiting, call(recordOf(mostly(fc.oneof(riskyName, text))))],
  transform: call(
    object,
    fc.oneof({ weight: 4, arbitrary: filling }, shorthand),
    fresh(
      () => undefined,
      () => null,
      () => 0,
      () => [],
      () => ({}),
    ),
  ),
  functions: call(withMethods),
  functionsIn: call(withMethods),
  hasIn: [call(objectOf(json), path), call(anything, anything)],
  at: [call(objectOf(json), path, arrayOf(path, 3)), call(anything, anything)],
  invoke: [
    call(withMethods, path, primitive, primitive),
    call(anything, fc.constantFrom('toString', 'a.valueOf')),
  ],
  result: [call(withMethods, path, fc.oneof(method, json)), call(anything, anything)],
} satisfies Cases;
