import {
  assertFunction,
  isConstructing,
  isOpen,
  PLACEHOLDER,
  presetFirst,
  rearranged,
  type AnyArguments,
  type AnyFunction,
  type Constructor,
  type Drop,
  type HasPlaceholder,
  type Placeholder,
  type Prefix,
  type Slotted,
  type Unfilled,
  type WithPlaceholder,
} from '@dashlet/call';

type NotPlaceholder = { [Brand in keyof Placeholder]?: never };

export interface PartialFirst extends HasPlaceholder {
  // The commonest call has a signature that needs no resolving, so that it works with generic parameter lists.
  <A, Rest extends AnyArguments, Result>(
    fn: (a: A, ...rest: Rest) => Result,
    a: A & NotPlaceholder,
  ): (...args: Rest) => Result;
  <P extends AnyArguments, Given extends Prefix<Slotted<P>>, Result>(
    fn: (...args: P) => Result,
    ...preset: WithPlaceholder<Given>
  ): (...args: Unfilled<P, Given>) => Result;
  <P extends AnyArguments, Given extends Prefix<P>, Result>(
    fn: (...args: P) => Result,
    ...preset: Given
  ): (...args: Drop<P, Given>) => Result;
  // These take a type argument for each parameter, and generic functions.
  <A, B, Result>(fn: (a: A, b: B) => Result, a: A): (b: B) => Result;
  <A, B, C, Result>(fn: (a: A, b: B, c: C) => Result, a: A): (b: B, c: C) => Result;
  <A, B, C, Result>(fn: (a: A, b: B, c: C) => Result, a: A, b: B): (c: C) => Result;
}

/**
 * Presets the first arguments of a function.
 *
 * @param fn The function to call. `this` and `new` are passed on to it.
 * @param preset Arguments that go before those of the call. `partial.placeholder` keeps a position open for the call
 *   to fill; assign to it to choose another placeholder.
 * @returns A function that takes the remaining arguments.
 * @see partialRight, curry, bind
 * @keywords partial application, prefill arguments, fix first argument
 * @example
 * const label = (level, text) => `[${level}] ${text}`;
 * partial(label, 'warn')('disk is full'); // => '[warn] disk is full'
 * partial(label, partial.placeholder, 'done')('info'); // => '[info] done'
 */
export const partial: PartialFirst = /* @__PURE__ */ Object.assign(
  (fn: AnyFunction, ...preset: unknown[]): AnyFunction => {
    const { placeholder } = partial;
    const [first, second] = preset;
    const isPair = preset.length === 2;
    if ((preset.length !== 1 && !isPair) || preset.some((arg) => isOpen(arg, placeholder))) {
      return rearranged(fn, presetFirst(preset, placeholder));
    }
    assertFunction(fn);
    // With nothing to merge, the engine hands the arguments straight on and builds no list.
    return function forward(this: unknown, ...args) {
      if (isConstructing(this, forward)) return new (fn as Constructor)(...preset, ...args);
      return isPair ? fn.call(this, first, second, ...args) : fn.call(this, first, ...args);
    };
  },
  { placeholder: PLACEHOLDER },
);
