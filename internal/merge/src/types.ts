import type { Loose } from '@dashlet/path';

/** A source, or nothing, which is skipped. */
export type Source<S> = S | null | undefined;

/** What a list of sources holds between them. */
export type AllOf<Sources extends unknown[]> = Sources extends [infer First, ...infer Rest]
  ? ([First] extends [null | undefined] ? unknown : NonNullable<First>) & AllOf<Rest>
  : [Sources[number]] extends [null | undefined]
    ? unknown
    : NonNullable<Sources[number]>;

/** Accepts anything if the sources are spread from an array or are more than four, and otherwise nothing. */
export type IfMany<Sources> = [Sources] extends [[unknown?, unknown?, unknown?, unknown?]] ? never : unknown;

/** An object that cannot be mistaken for a customizer. */
export type NoFunction = Record<string, Loose> & { apply?: never };

/** Chooses the value for one key. `undefined` leaves the choice to the method. */
export type AssignCustomizer = (
  current: Loose,
  incoming: Loose,
  key: string,
  target: Loose,
  source: Loose,
) => unknown;

/** The same for a deep merge. `parents` maps each nested source that is being merged to its target. */
export type MergeCustomizer = (
  current: Loose,
  incoming: Loose,
  key: string,
  target: Loose,
  source: Loose,
  parents: ReadonlyMap<object, object>,
) => unknown;

/** How the value that a target already has is treated: replaced, kept, or as a customizer decides. */
export type Policy = 'replace' | 'keep' | MergeCustomizer;

export type Properties = Record<PropertyKey, unknown>;
