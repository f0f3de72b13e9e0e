import { callOrConstruct, isConstructing, type AnyFunction } from './forward.js';
import { mergeArguments } from './merge.js';
import type { Drop, DropLast, Prefix, Suffix } from './parameters.js';
import { findSlots, isOpen, type HasPlaceholder, type Placeholder } from './placeholder.js';
import type { Slotted, Unfilled, UnfilledLast, WithPlaceholder } from './slots.js';

type Step<Left extends unknown[], Result> = [] extends Left ? Result : Curried<Left, Result>;
type StepRight<Left extends unknown[], Result> = [] extends Left ? Result : CurriedRight<Left, Result>;

// No call can use the signature with `None`. In an assignment the compiler reads `None` as `any`, and so accepts a
// curried function for types that spell out each way of calling, such as lodash's `CurriedFunction2`.

/** A function that takes the parameters `P` over any number of calls, from the first. */
export interface Curried<P extends unknown[], Result> extends HasPlaceholder {
  <Given extends Prefix<Slotted<P>>>(...args: WithPlaceholder<Given>): Step<Unfilled<P, Given>, Result>;
  <Given extends Prefix<P>>(...args: Given): Step<Drop<P, Given>, Result>;
  <None extends never>(...args: None): None;
  (...args: P): Result;
}

/** A function that takes the parameters `P` over any number of calls, from the last. */
export interface CurriedRight<P extends unknown[], Result> extends HasPlaceholder {
  <Given extends Suffix<Slotted<P>>>(
    ...args: WithPlaceholder<Given>
  ): StepRight<UnfilledLast<P, Given>, Result>;
  <Given extends Suffix<P>>(...args: Given): StepRight<DropLast<P, Given>, Result>;
  <None extends never>(...args: None): None;
  (...args: P): Result;
}

const NONE: readonly never[] = [];

/** Collects arguments until `missing` more that are not placeholders have come, then calls `fn` with them all. */
export function curried(
  fn: AnyFunction,
  missing: number,
  placeholder: unknown,
  holdsLast: boolean,
  held: readonly unknown[] = NONE,
  slots: readonly number[] = NONE,
): AnyFunction & HasPlaceholder {
  function collect(this: unknown, ...args: unknown[]): unknown {
    const marker = collect.placeholder;
    let opened = 0;
    for (let index = 0; index < args.length; index++) {
      if (isOpen(args[index], marker)) opened++;
    }
    const all = held.length === 0 ? args : mergeArguments(held, slots, args, holdsLast);
    const stillMissing = missing - (args.length - opened);
    if (stillMissing <= 0) return callOrConstruct(fn, isConstructing(this, collect), this, all);
    const hasSlots = opened > 0 || slots.length > args.length;
    return curried(fn, stillMissing, marker, holdsLast, all, hasSlots ? findSlots(all, marker) : NONE);
  }
  collect.placeholder = placeholder as Placeholder;
  return collect;
}
