// A replaceable `_.iteratee`. The methods know nothing of it: they are wrapped when it is first replaced.
import type { AnyFunction } from '@dashlet/call';
import { isCallbackCall } from '@dashlet/collection';
import { flatten } from 'dashlet.flatten';
import { isArrayLikeObject } from 'dashlet.isarraylikeobject';
import { byName } from '../byName.js';
import { addMethods, type Library, type Members } from '../library.js';

/** Makes a callback of an argument. `arity` is how many arguments the callback will get, where lodash tells. */
type Resolve = (shorthand: unknown, arity?: number) => unknown;

/** Gives a call's arguments with each shorthand resolved. */
type Prepare = (args: unknown[], resolve: Resolve) => unknown[];

function at(place: number, arity?: number): Prepare {
  return (args, resolve) => Object.assign(args, { [place]: resolve(args[place], arity) });
}

const last: Prepare = (args, resolve) => {
  const shorthand = isArrayLikeObject(args[args.length - 1]) ? undefined : args.pop();
  return [...args, resolve(shorthand, 2)];
};

function allFrom(place: number): Prepare {
  return (args, resolve) => [
    ...args.slice(0, place),
    flatten(args.slice(place)).map((item) => resolve(item)),
  ];
}

/** In a sort, an array is a path and not a shorthand. */
function criteria(list: unknown[], resolve: Resolve): unknown[] {
  return (list.length > 0 ? list : [undefined]).map((item) => (Array.isArray(item) ? item : resolve(item)));
}

/** For a method that ignores its further arguments when it is itself used as a callback. */
function guarded(prepare: Prepare): Prepare {
  return (args, resolve) => prepare(isCallbackCall(args[0], args[1], args[2]) ? [args[0]] : args, resolve);
}

function preparations(): Map<string, Prepare> {
  return byName<Prepare>([
    [at(1), 'invertBy omitBy pickBy times'],
    [at(1, 2), 'countBy groupBy keyBy maxBy meanBy minBy partition sortedUniqBy sumBy uniqBy'],
    [
      at(1, 3),
      `dropRightWhile dropWhile each eachRight filter find findIndex findKey findLast findLastIndex findLastKey flatMap
      flatMapDeep flatMapDepth forEach forEachRight forIn forInRight forOwn forOwnRight map mapKeys mapValues reject
      remove takeRightWhile takeWhile`,
    ],
    [guarded(at(1, 3)), 'every some'],
    [at(1, 4), 'reduce reduceRight transform'],
    [at(2, 2), 'pullAllBy sortedIndexBy sortedLastIndexBy'],
    [last, 'differenceBy intersectionBy unionBy xorBy'],
    [allFrom(0), 'over overEvery overSome'],
    [allFrom(1), 'overArgs'],
    [guarded(([items, ...rest], resolve) => [items, criteria(flatten(rest), resolve)]), 'sortBy'],
    [
      ([items, list, ...rest], resolve) => [items, criteria([list ?? []].flat(), resolve), ...rest],
      'orderBy',
    ],
    [
      ([pairs], resolve) => [
        Array.from((pairs ?? []) as unknown[][], ([test, then]) => [resolve(test), then]),
      ],
      'cond',
    ],
  ]);
}

export function allowCustomIteratee(library: Library): void {
  const methods: Members = { ...library };
  const builtIn = library.iteratee as AnyFunction;
  let current = builtIn;
  let areWrapped = false;

  function wrapMethods(): void {
    const wrapped: Members = {};
    for (const [name, prepare] of preparations()) {
      const method = methods[name] as AnyFunction;
      // The program's own version of a method stays.
      if (library[name] !== method) continue;
      wrapped[name] = (...args: unknown[]) =>
        method(...(current && current !== builtIn ? prepare(args, current) : args));
    }
    addMethods(wrapped);
    areWrapped = true;
  }

  Object.defineProperty(library, 'iteratee', {
    get: () => current,
    set(custom: AnyFunction) {
      current = custom;
      if (!areWrapped) wrapMethods();
    },
  });
}
