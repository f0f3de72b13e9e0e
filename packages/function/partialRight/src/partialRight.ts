import {
  assertFunction,
  callOrConstruct,
  isConstructing,
  isOpen,
  PLACEHOLDER,
  presetLast,
  rearranged,
  type AnyArguments,
  type AnyFunction,
  type DropLast,
  type HasPlaceholder,
  type Slotted,
  type Suffix,
  type UnfilledLast,
  type WithPlaceholder,
} from '@dashlet/call';

// After fixed parameters, a rest parameter leaves open which of them the preset arguments fill.
type Remaining<P extends unknown[], Given> = number extends P['length']
  ? P extends [unknown, ...unknown[]]
    ? unknown[]
    : P
  : DropLast<P, Given>;

export interface PartialLast extends HasPlaceholder {
  <P extends AnyArguments, Given extends Suffix<Slotted<Required<P>>>, Result>(
    fn: (...args: P) => Result,
    ...preset: WithPlaceholder<Given>
  ): (...args: UnfilledLast<Required<P>, Given>) => Result;
  <P extends AnyArguments, Given extends Suffix<Required<P>>, Result>(
    fn: (...args: P) => Result,
    ...preset: Given
  ): (...args: Remaining<Required<P>, Given>) => Result;
  // These take a type argument for each parameter.
  <A, B, Result>(fn: (a: A, b: B) => Result, b: B): (a: A) => Result;
  <A, B, C, Result>(fn: (a: A, b: B, c: C) => Result, c: C): (a: A, b: B) => Result;
  <A, B, C, Result>(fn: (a: A, b: B, c: C) => Result, b: B, c: C): (a: A) => Result;
  // Where the preset arguments land depends on the call, so they need not fit the last parameters.
  <Result>(fn: AnyFunction<Result>, ...preset: unknown[]): (...args: unknown[]) => Result;
}

/**
 * Presets the last arguments of a function.
 *
 * @param fn The function to call. `this` and `new` are passed on to it.
 * @param preset Arguments that follow whatever the call passes. `partialRight.placeholder` keeps a position open, and
 *   the call's last arguments fill those.
 * @returns A function that takes the leading arguments.
 * @see partial, curryRight
 * @keywords append arguments, fix last argument, partial application from the right
 * @example
 * const label = (level, text) => `[${level}] ${text}`;
 * partialRight(label, 'done')('info'); // => '[info] done'
 * partialRight(label, 'warn', partialRight.placeholder)('disk is full'); // => '[warn] disk is full'
 */
export const partialRight: PartialLast = /* @__PURE__ */ Object.assign(
  (fn: AnyFunction, ...preset: unknown[]): AnyFunction => {
    const [last] = preset;
    if (preset.length !== 1 || isOpen(last, partialRight.placeholder)) {
      return rearranged(fn, presetLast(preset, partialRight.placeholder));
    }
    assertFunction(fn);
    return function forward(this: unknown, ...args) {
      const isNew = isConstructing(this, forward);
      // The usual calls build no list.
      if (!isNew && args.length === 1) return fn.call(this, args[0], last);
      if (!isNew && args.length === 2) return fn.call(this, args[0], args[1], last);
      return callOrConstruct(fn, isNew, this, [...args, last]);
    };
  },
  { placeholder: PLACEHOLDER },
);
