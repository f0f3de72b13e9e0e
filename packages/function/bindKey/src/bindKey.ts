import { joinIfNested } from '@dashlet/coerce';
import {
  callWith,
  isConstructing,
  isOpen,
  PLACEHOLDER,
  presetFirst,
  type AnyFunction,
  type HasPlaceholder,
  type Unfilled,
} from '@dashlet/call';

export interface BindKey extends HasPlaceholder {
  <T extends object, Key extends PropertyKey, Given extends unknown[]>(
    object: T,
    key: Key,
    ...preset: Given
  ): T extends { readonly [K in Key]?: (...args: infer P) => infer Result }
    ? Key extends keyof T
      ? (...args: Unfilled<P, Given>) => Result
      : AnyFunction
    : AnyFunction;
}

/**
 * Binds an object's method by name, looking it up at each call, so that it may be defined or replaced later.
 *
 * @param object The owner of the method, and the `this` of each call.
 * @param key The name under which the method is found.
 * @param preset Arguments that go before those of the call. `bindKey.placeholder` keeps a position open.
 * @returns A function that calls whatever method has that name at the time.
 * @see bind, bound, invoke
 * @keywords late binding, bind method by name, lazy bound method
 * @example
 * const logger = { write: (level, text) => `${level}: ${text}` };
 * const warn = bindKey(logger, 'write', 'warn');
 * warn('low ink'); // => 'warn: low ink'
 * logger.write = (level, text) => text;
 * warn('low ink'); // => 'low ink'
 */
export const bindKey: BindKey = /* @__PURE__ */ Object.assign(
  (object: Record<PropertyKey, unknown>, key: PropertyKey, ...preset: unknown[]): AnyFunction => {
    const [first] = preset;
    const isSingle = preset.length === 1 && !isOpen(first, bindKey.placeholder);
    const isBare = preset.length === 0;
    const arrange = presetFirst(preset, bindKey.placeholder);
    return function bound(this: unknown, ...args) {
      const name = joinIfNested(key);
      const fn = object[name];
      if (typeof fn !== 'function') throw new TypeError(`The bound key "${String(name)}" holds no function`);
      if (isConstructing(this, bound)) return Reflect.construct(fn, arrange(args));
      // With nothing to merge, the engine hands the arguments straight on and builds no list.
      if (isBare) return fn.call(object, ...args);
      if (isSingle) return fn.call(object, first, ...args);
      return callWith(fn as AnyFunction, object, arrange(args));
    };
  },
  { placeholder: PLACEHOLDER },
) as BindKey;
