import { types } from 'node:util';
import { isObservableMap, isObservableSet } from 'mobx';
import { isReactive } from 'vue';
import { DIFFERENCES } from '../../../scripts/differences/index.js';
import type { DeclaredExcuse } from './excuse.js';

const kind = 'Map, Set and iterators as collections';

/** Vue's and Immer's are proxies or subclasses of the real thing, and MobX's are classes of its own. */
const isMap = (value) =>
  types.isMap(value) || isObservableMap(value) || (isReactive(value) && value instanceof Map);
const isSet = (value) =>
  types.isSet(value) || isObservableSet(value) || (isReactive(value) && value instanceof Set);

/** An empty Map or Set with keys of its own is walked by those, as in lodash. MobX's keys are its private fields. */
function isIterated(value: any): boolean {
  if (!isMap(value) && !isSet(value)) return false;
  return value.size > 0 || isObservableMap(value) || isObservableSet(value);
}

/** lodash's method on the values as an array. Callbacks still get a Map's keys, and the collection itself. */
function onValues(method: any) {
  return (collection: any, ...rest: any[]) => {
    if (!isIterated(collection)) return method(collection, ...rest);
    const values = [...collection.values()];
    const keys = [...(isMap(collection) ? collection : values).keys()];
    const adapt = (callback: any) =>
      function (this: unknown, ...args: any[]) {
        if (args.at(-1) === values) args.splice(-2, 2, keys[args.at(-2)], collection);
        return callback.apply(this, args);
      };
    // Used as an iteratee, a method knows it by finding its first argument in its third.
    const isIteratee = rest.length === 2 && Array.isArray(rest[1]) && rest[1][rest[0]] === collection;
    const others = isIteratee
      ? [rest[0], rest[1].with(rest[0], values)]
      : rest.map((arg) => (typeof arg === 'function' ? adapt(arg) : arg));
    const result = method(values, ...others);
    return result === values ? collection : result;
  };
}

export default [
  {
    kind,
    methods: DIFFERENCES.filter((difference) => difference.kind === kind).flatMap(({ methods }) => methods),
    applies: ({ args: [first] }) => isIterated(first) || (Array.isArray(first) && first.some(isIterated)),
    correct: onValues,
  },
] satisfies DeclaredExcuse[];
