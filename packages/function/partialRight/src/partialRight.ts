import {
  PLACEHOLDER,
  presetLast,
  rearranged,
  type AnyFunction,
  type DropLast,
  type HasPlaceholder,
  type Slotted,
  type Suffix,
  type UnfilledLast,
  type WithPlaceholder,
} from '@dashlet/call';

export interface PartialLast extends HasPlaceholder {
  <P extends unknown[], Given extends Suffix<Slotted<Required<P>>>, Result>(
    fn: (...args: P) => Result,
    ...preset: WithPlaceholder<Given>
  ): (...args: UnfilledLast<Required<P>, Given>) => Result;
  <P extends unknown[], Given extends Suffix<Required<P>>, Result>(
    fn: (...args: P) => Result,
    ...preset: Given
  ): (...args: DropLast<Required<P>, Given>) => Result;
  // Where the preset arguments land depends on the call, so they need not fit the last parameters.
  <Result>(fn: AnyFunction<Result>, ...preset: unknown[]): (...args: unknown[]) => Result;
}

/**
 * Presets the last arguments of a function: they follow whatever the call passes. `this` and `new` are passed on.
 *
 * `partialRight.placeholder` keeps a position open, and the call's last arguments fill those.
 *
 * @example
 * const label = (level, text) => `[${level}] ${text}`;
 * partialRight(label, 'done')('info'); // => '[info] done'
 * partialRight(label, 'warn', partialRight.placeholder)('disk is full'); // => '[warn] disk is full'
 */
export const partialRight: PartialLast = /* @__PURE__ */ Object.assign(
  (fn: AnyFunction, ...preset: unknown[]) => rearranged(fn, presetLast(preset, partialRight.placeholder)),
  { placeholder: PLACEHOLDER },
);
