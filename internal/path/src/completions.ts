import type { ValueAt } from './types.js';

type KeysToOffer<T> = T extends readonly unknown[]
  ? '0' | 'length'
  : T extends Function
    ? never
    : T extends object
      ? Extract<keyof T, string>
      : never;

/** The text of a path up to its last dot, with that dot. */
type Walked<Text> = Text extends `${infer Step}.${infer Rest}` ? `${Step}.${Walked<Rest>}` : '';

type Offers<T, P> = P extends string
  ? Walked<P> extends `${infer Owner}.`
    ? `${Owner}.${KeysToOffer<ValueAt<T, Owner>>}`
    : KeysToOffer<T>
  : P extends readonly [...infer Steps, string]
    ? readonly [...Steps, KeysToOffer<ValueAt<T, Steps>>]
    : never;

/**
 * The paths of `T` that differ from `P`, the path typed so far, in their last step. A parameter of type
 * `P | NextSteps<T, P>` accepts what `P` alone does, and an editor completes it one step at a time, so a type that
 * holds itself costs no more than any other. The indexing keeps the compiler from inferring `T` from the path.
 */
export type NextSteps<T, P> = [Offers<T, P>][P extends unknown ? 0 : never];
