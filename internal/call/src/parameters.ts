/** The first parameter of a list, as a list. */
export type First<P extends unknown[]> = P extends [unknown, ...unknown[]] ? [P[0]] : [P[0]?];

/** A parameter list without its first. */
export type Tail<P extends unknown[]> = P extends [] ? [] : P extends [unknown?, ...infer Rest] ? Rest : P;

/** Every way to give the first few of the parameters `P`. */
export type Prefix<P extends unknown[]> = P extends [infer Head, ...infer Rest]
  ? [] | [Head, ...Prefix<Rest>]
  : P;

/** Every way to give the last few of the parameters `P`. */
export type Suffix<P extends unknown[]> = P extends [...infer Rest, infer Last]
  ? [] | [...Suffix<Rest>, Last]
  : P;

/** The parameters that are left when `Given` takes the first ones. */
export type Drop<P extends unknown[], Given> = Given extends [unknown, ...infer Rest]
  ? Drop<Tail<P>, Rest>
  : P;

/** The parameters that are left when `Given` takes the last ones. */
export type DropLast<P extends unknown[], Given> = Given extends [unknown, ...infer Rest]
  ? P extends [...infer Before, unknown]
    ? DropLast<Before, Rest>
    : P
  : P;

/** Exactly `Count` parameters from the start of `P`, or all of `P` where the count is no whole literal. */
export type Take<
  P extends unknown[],
  Count extends number,
  Taken extends unknown[] = [],
> = number extends Count
  ? P
  : `${Count}` extends `${string}${'-' | '.'}${string}`
    ? P
    : Taken['length'] extends Count
      ? Taken
      : Take<Tail<P>, Count, [...Taken, P extends [] ? unknown : P[0]]>;
