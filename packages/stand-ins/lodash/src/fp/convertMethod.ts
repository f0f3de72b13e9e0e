import { callWith, curried, type AnyFunction } from '@dashlet/call';
import { toInteger } from '@dashlet/coerce';
import { COPIERS, copyList } from './copies.js';
import { ARITIES, CALLBACK_ARGUMENTS, MUTATIONS, ORDERS, SPREADS, USUAL_ORDERS, VARIADIC } from './facts.js';

/** The five things that lodash/fp does to a method. One that is asked for by name is done to exempt methods too. */
export type Options = Partial<Record<'cap' | 'curry' | 'fixed' | 'immutable' | 'rearg', unknown>>;

export function isOn(options: Options, name: keyof Options): boolean {
  return !(name in options) || Boolean(options[name]);
}

/** A callback that gets only the arguments at these places. A shorthand stays, if their order does. */
export function capped(callback: AnyFunction, [first, second]: number[]): AnyFunction {
  if (typeof callback !== 'function' && first === 0) return callback;
  if (second === undefined) {
    return first === 0 ? (a: unknown) => callback(a) : (_: unknown, b: unknown) => callback(b);
  }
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
  const list = args[place] || [];
  if (Object(list) !== list) throw new TypeError(`Expected a list of arguments, not a ${typeof list}`);
  const { length } = list as unknown[];
  return args.slice(0, place).concat(length ? copyList(list as unknown[]) : [], args.slice(place + 1));
}

/** The few methods that no table can describe. */
function adjusted(name: string, method: AnyFunction, options: Options, placeholder: unknown): AnyFunction {
  const curry = (arity: number, fn: AnyFunction): AnyFunction => curried(fn, arity, placeholder, false);
  switch (name) {
    case 'castArray':
      return (...args) => (Array.isArray(args[0]) ? method(copyList(args[0])) : method(...args));
    case 'nthArg':
      return (index) => curry(index < 0 ? 1 : toInteger(index) + 1, method(index));
    case 'rearg':
      return (fn, order) => curry(toInteger(order?.length), method(fn, order));
    case 'iteratee':
      return (shorthand, arity) => {
        const callback = method(shorthand, arity);
        if (!isOn(options, 'cap') || typeof arity !== 'number') return callback;
        const places = arity === 4 ? [0, 1] : [0];
        return callback.length > 0 && callback.length <= places.length ? callback : capped(callback, places);
      };
    default:
      return method;
  }
}

/** The lodash/fp form of a method. `name` is its name there, and no alias. */
export function convertMethod(
  name: string,
  plain: AnyFunction,
  options: Options,
  placeholder: unknown,
): AnyFunction {
  const arity = ARITIES.get(name);
  if (arity === undefined) return plain;
  const method = adjusted(name, plain, options, placeholder);
  const movesData = isOn(options, 'rearg');
  // The callback is only known to come first when the data comes last.
  const places = movesData && isOn(options, 'cap') ? CALLBACK_ARGUMENTS.get(name) : undefined;
  const ownOrder = ORDERS.get(name);
  const order = !ownOrder || (ownOrder.length === 0 && options.rearg) ? USUAL_ORDERS[arity] : ownOrder;
  const isReordered = movesData && order?.length > 0;
  const isFixed = VARIADIC.includes(name) ? options.fixed : isOn(options, 'fixed');
  const spread = SPREADS.get(name);
  const mutation = isOn(options, 'immutable') ? MUTATIONS.get(name) : undefined;

  const run = function (this: unknown, ...given: unknown[]): unknown {
    if (places && given.length > 0) given[0] = capped(given[0] as AnyFunction, places);
    let args = isReordered ? reordered(given, order) : given;
    if (isFixed && spread !== undefined) args = spreadAt(args, spread);
    else if (isFixed && args.length > arity) args = args.slice(0, arity);
    if (!mutation) return callWith(method, this, args);
    if (args.length === 0) return undefined;
    const copy = (args[0] = COPIERS[mutation](args, method));
    callWith(method, undefined, args);
    return copy;
  };
  const isCurried = arity > 1 ? isOn(options, 'curry') : options.curry;
  return isCurried ? curried(run, arity, placeholder, false) : run;
}
