import type { First, Tail } from './parameters.js';
import type { Placeholder } from './placeholder.js';

type IsPlaceholder<T> = 0 extends 1 & T
  ? false
  : [T] extends [never]
    ? false
    : [T] extends [Placeholder]
      ? true
      : false;

/** The parameters `P`, each of which may be a placeholder. */
export type Slotted<P extends unknown[]> = { [K in keyof P]: P[K] | Placeholder };

/** Accepts `Given` only if a placeholder is among it, so that other calls reach a simpler overload. */
export type WithPlaceholder<Given extends unknown[]> = true extends {
  [K in keyof Given]: IsPlaceholder<Given[K]>;
}[number]
  ? Given
  : [never, never, never];

/** The parameters that are open when `Given`, placeholders included, takes the first ones. */
export type Unfilled<P extends unknown[], Given> = Given extends [infer Head, ...infer Rest]
  ? IsPlaceholder<Head> extends true
    ? [...First<P>, ...Unfilled<Tail<P>, Rest>]
    : Unfilled<Tail<P>, Rest>
  : P;

/** The parameters that are open when `Given`, placeholders included, takes the last ones. */
export type UnfilledLast<P extends unknown[], Given> = Given extends [...infer Rest, infer Last]
  ? P extends [...infer Before, infer Parameter]
    ? [...UnfilledLast<Before, Rest>, ...(IsPlaceholder<Last> extends true ? [Parameter] : [])]
    : P
  : P;
