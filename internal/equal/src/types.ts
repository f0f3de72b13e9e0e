/** An object whose properties are read by key. */
export type Fields = Record<PropertyKey, unknown>;

// oxlint-disable-next-line typescript/no-explicit-any -- a customizer meets values from any depth, and narrows them itself
type Met = any;

/** Decides whether two values are equal, or returns `undefined` to leave that to the usual rules. */
export type CompareCustomizer = (a: Met, b: Met, ...context: Met[]) => unknown;

/** The rules of one comparison, and what it has met so far. */
export interface Comparison {
  /** Whether the first value is a pattern, which the second need only contain. */
  partial: boolean;
  customizer: CompareCustomizer | undefined;
  /** For each container now being compared, the one it is compared with. Customizers receive this. */
  partners: Map<unknown, unknown>;
  sawCycle: boolean;
}

/** Two values to compare, and whether the order of arrays within them is ignored. */
export type Pair = [a: unknown, b: unknown, unordered: boolean];

/** Compares two containers: yields each pair of children, is told whether they are equal, and gives a verdict. */
export type Steps = Generator<Pair, boolean, boolean>;

/** What a short path concludes. `undefined` means that the data is too deep or circular for it. */
export type Verdict = boolean | undefined;
