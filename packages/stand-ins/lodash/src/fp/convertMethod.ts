import { callWith, curried, type AnyFunction } from '@dashlet/call';
import { COPIERS, copyList } from './copies.js';
import { ARITIES, CALLBACK_ARGUMENTS, MUTATIONS, ORDERS, SPREADS, USUAL_ORDERS, VARIADIC } from './facts.js';

/** The five things that lodash/fp does to a method. */
export interface Settings {
  cap: unknown;
  curry: unknown;
  fixed: unknown;
  immutable: unknown;
  rearg: unknown;
}

/** A callback that gets only the arguments at these places. Anything else is a shorthand, and stays. */
function capped(callback: unknown, [first, second]: number[]): unknown {
  if (typeof callback !== 'function') return callback;
  if (second === undefined)
    return first === 0 ? (a: unknown) => callback(a) : (_: unknown, b: unknown) => callback(b);
  return first === 0
    ? (a: unknown, b: unknown) => callback(a, b)
    : (a: unknown, b: unknown) => callback(b, a);
}

function reordered(args: unknown[], order: number[]): unknown[] {
  const result = args.slice();
  for (let index = 0; index < order.length && index < args.length; index++)
    result[index] = args[order[index]];
  return result;
}

function spreadAt(args: unknown[], place: number): unknown[] {
  const list = args[place] ? copyList(args[place] as unknown[]) : [];
  return args.slice(0, place).concat(list, args.slice(place + 1));
}

/** A curried function whose results are curried to an arity that its first argument tells. */
function curryingResults(
  method: AnyFunction,
  arityFor: (...args: never[]) => number,
  placeholder: unknown,
): AnyFunction {
  return (...args) => curried(method(...args), Reflect.apply(arityFor, undefined, args), placeholder, false);
}

/** The few methods that no table can describe. */
function adjusted(name: string, method: AnyFunction, settings: Settings, placeholder: unknown): AnyFunction {
  if (name === 'castArray') {
    return (...args) => (Array.isArray(args[0]) ? method(copyList(args[0])) : method(...args));
  }
  if (name === 'iteratee' && settings.cap) {
    return (shorthand, arity) => {
      const callback = method(shorthand, arity);
      const most = arity > 2 ? arity - 2 : 1;
      const fits = typeof arity !== 'number' || (callback.length > 0 && callback.length <= most);
      return fits ? callback : capped(callback, most === 2 ? [0, 1] : [0]);
    };
  }
  if (name === 'nthArg') {
    return curryingResults(
      method,
      (index: number) => (index < 0 ? 1 : Math.trunc(index || 0) + 1),
      placeholder,
    );
  }
  if (name === 'rearg') {
    return curryingResults(method, (_: unknown, order?: unknown[]) => order?.length ?? 0, placeholder);
  }
  return method;
}

/** The lodash/fp form of a method. `name` is its name there, and no alias. */
export function convertMethod(
  name: string,
  plain: AnyFunction,
  settings: Settings,
  placeholder: unknown,
): AnyFunction {
  const arity = ARITIES.get(name);
  if (arity === undefined) return plain;
  const method = adjusted(name, plain, settings, placeholder);
  const callbackArguments = settings.cap ? CALLBACK_ARGUMENTS.get(name) : undefined;
  const order = settings.rearg ? (ORDERS.get(name) ?? USUAL_ORDERS[arity]) : undefined;
  const isFixed = settings.fixed && !VARIADIC.includes(name);
  const spread = SPREADS.get(name);
  const copy = settings.immutable && MUTATIONS.has(name) ? COPIERS[MUTATIONS.get(name)!] : undefined;

  function run(this: unknown, ...given: unknown[]): unknown {
    let args = given;
    if (callbackArguments && args.length > 0) {
      const place = settings.rearg ? 0 : args.length - 1;
      args[place] = capped(args[place], callbackArguments);
    }
    if (order?.length) args = reordered(args, order);
    if (isFixed && spread !== undefined) args = spreadAt(args, spread);
    else if (isFixed && args.length > arity!) args = args.slice(0, arity);
    if (!copy) return callWith(method, this, args);
    if (args.length === 0) return undefined;
    const result = (args[0] = copy(args, method));
    callWith(method, undefined, args);
    return result;
  }
  return settings.curry && arity > 1 ? curried(run, arity, placeholder, false) : run;
}
