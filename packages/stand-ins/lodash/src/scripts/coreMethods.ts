// oxfmt-ignore
export {
  assignIn, before, bind, chain, clone, compact, concat, create, defaults, defer, delay, each, escape,
  every, extend, filter, find, first, flatten, flattenDeep, forEach, has, head, identity, indexOf,
  isArguments, isArray, isBoolean, isDate, isEmpty, isEqual, isFinite, isFunction, isNaN, isNull, isNumber,
  isObject, isRegExp, isString, isUndefined, iteratee, keys, last, map, matches, max, min, negate, noop,
  once, pick, reduce, result, size, slice, some, sortBy, tap, thru, toArray, uniqueId, values,
} from '../methods.js';
