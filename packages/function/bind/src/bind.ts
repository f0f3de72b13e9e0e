import {
  assertFunction,
  callOrConstruct,
  isConstructing,
  isOpen,
  type Constructor,
  PLACEHOLDER,
  presetFirst,
  type AnyArguments,
  type AnyFunction,
  type Drop,
  type HasPlaceholder,
  type Prefix,
  type Slotted,
  type Unfilled,
  type WithPlaceholder,
} from '@dashlet/call';

export interface Bind extends HasPlaceholder {
  <F extends AnyFunction>(fn: F, receiver: ThisParameterType<F>): OmitThisParameter<F>;
  <This, P extends AnyArguments, Given extends Prefix<Slotted<P>>, Result>(
    fn: (this: This, ...args: P) => Result,
    receiver: This,
    ...preset: WithPlaceholder<Given>
  ): (...args: Unfilled<P, Given>) => Result;
  <This, P extends AnyArguments, Given extends Prefix<P>, Result>(
    fn: (this: This, ...args: P) => Result,
    receiver: This,
    ...preset: Given
  ): (...args: Drop<P, Given>) => Result;
  // Of a function with overloads, the signatures above see only the last.
  (fn: AnyFunction, receiver: unknown, ...preset: unknown[]): AnyFunction;
}

/**
 * Fixes the `this` of a function, and presets its first arguments.
 *
 * @param fn The function or method to call.
 * @param receiver What `this` is in each call. With `new`, the function is constructed and this is not used.
 * @param preset Arguments that go before those of the call. `bind.placeholder` keeps a position open, which
 *   `Function.prototype.bind` cannot do.
 * @returns A function that calls `fn` on the receiver.
 * @see bindKey, bindAll, partial, bound
 * @keywords bind this, set context, keep this in callback
 * @example
 * function price(amount, digits) {
 *   return this.symbol + amount.toFixed(digits);
 * }
 * bind(price, { symbol: '€' }, 5)(1); // => '€5.0'
 * bind(price, { symbol: '£' }, bind.placeholder, 2)(7); // => '£7.00'
 */
export const bind: Bind = /* @__PURE__ */ Object.assign(
  (fn: AnyFunction, receiver: unknown, ...preset: unknown[]): AnyFunction => {
    assertFunction(fn);
    // With nothing to merge, the engine hands the arguments straight on and builds no list.
    if (preset.length === 0) {
      return function bound(this: unknown, ...args) {
        return isConstructing(this, bound) ? new (fn as Constructor)(...args) : fn.call(receiver, ...args);
      };
    }
    const [first] = preset;
    if (preset.length === 1 && !isOpen(first, bind.placeholder)) {
      return function bound(this: unknown, ...args) {
        return isConstructing(this, bound)
          ? new (fn as Constructor)(first, ...args)
          : fn.call(receiver, first, ...args);
      };
    }
    const arrange = presetFirst(preset, bind.placeholder);
    return function bound(this: unknown, ...args) {
      return callOrConstruct(fn, isConstructing(this, bound), receiver, arrange(args));
    };
  },
  { placeholder: PLACEHOLDER },
);
