import {
  assertFunction,
  isConstructing,
  isOpen,
  PLACEHOLDER,
  presetFirst,
  rearranged,
  type AnyFunction,
  type Constructor,
  type Drop,
  type HasPlaceholder,
  type Prefix,
  type Slotted,
  type Unfilled,
  type WithPlaceholder,
} from '@dashlet/call';

export interface PartialFirst extends HasPlaceholder {
  <P extends unknown[], Given extends Prefix<Slotted<P>>, Result>(
    fn: (...args: P) => Result,
    ...preset: WithPlaceholder<Given>
  ): (...args: Unfilled<P, Given>) => Result;
  <P extends unknown[], Given extends Prefix<P>, Result>(
    fn: (...args: P) => Result,
    ...preset: Given
  ): (...args: Drop<P, Given>) => Result;
}

/**
 * Presets the first arguments of a function. `this` and `new` are passed on.
 *
 * `partial.placeholder` keeps a position open for the call to fill; assign to it to choose another placeholder.
 *
 * @example
 * const label = (level, text) => `[${level}] ${text}`;
 * partial(label, 'warn')('disk is full'); // => '[warn] disk is full'
 * partial(label, partial.placeholder, 'done')('info'); // => '[info] done'
 */
export const partial: PartialFirst = /* @__PURE__ */ Object.assign(
  (fn: AnyFunction, ...preset: unknown[]): AnyFunction => {
    const [first] = preset;
    if (preset.length !== 1 || isOpen(first, partial.placeholder)) {
      return rearranged(fn, presetFirst(preset, partial.placeholder));
    }
    assertFunction(fn);
    // With nothing to merge, the engine hands the arguments straight on and builds no list.
    return function forward(this: unknown, ...args) {
      return isConstructing(this, forward)
        ? new (fn as Constructor)(first, ...args)
        : fn.call(this, first, ...args);
    };
  },
  { placeholder: PLACEHOLDER },
);
