/** An object whose properties are read by key. */
export type Fields = Record<PropertyKey, unknown>;

// oxlint-disable-next-line typescript/no-explicit-any -- a customizer meets values from any depth, and narrows them itself
type Met = any;

/** Decides whether two values are equal, or returns `undefined` to leave that to the usual rules. */
export type CompareCustomizer = (a: Met, b: Met, ...context: Met[]) => unknown;

/** Whether two values agree. `undefined` means that the answer is put off until the call stack has room. */
export type Verdict = boolean | undefined;

/** The rest of some work, which goes on once the verdict that it waits for is in. */
export type Sequel = (agree: boolean) => Verdict;

/** Compares two values. `unordered` tells whether the order of the arrays within them is ignored. */
export type Comparer<T = unknown> = (a: T, b: T, unordered: boolean, comparison: Comparison) => Verdict;

/** Two containers whose comparison is under way. */
export interface Frame {
  a: object;
  b: object;
  /** Whether a cycle is judged from the side of `a` alone, as lodash does for Sets and Maps. */
  isOneSided: boolean;
  /** The comparison's steps at the start. */
  steps: number;
  outer: Frame | undefined;
}

/** One comparison in progress. Equality and matching each bring their own rules, so a bundle has only those it uses. */
export interface Comparison {
  /** Whether the first value is a pattern, which the second need only contain. */
  partial: boolean;
  compare: Comparer;
  compareObjects: Comparer<Fields>;
  /** Gives the items of an unordered list a value that is the same for any two that agree. */
  groupOf: (item: unknown, comparison: Comparison, isEntry: boolean) => unknown;
  /** A customizer's answer for two children, if it has one. */
  ask?: CompareCustomizer;
  /** The last argument of `ask`. */
  partners?: Map<unknown, unknown>;
  /** The innermost containers around the values in hand. */
  frame: Frame | undefined;
  /** How many frames there are. */
  level: number;
  /** The innermost frame within the levels that are searched. */
  searched: Frame | undefined;
  /** The partner of each container that is too deep to search for. */
  deepPartners?: Map<unknown, unknown>;
  /** What has been put off, innermost first. */
  waiting?: Sequel[];
  /** A measure of the work done so far. */
  steps: number;
  /** The remembered verdicts, for ordered and for unordered surroundings. */
  known?: Map<object, Map<object, boolean>>[];
  /** Whether a remembered container has come up again. Until one has, verdicts are not looked for. */
  sawSharing?: true;
  sawCycle?: true;
  fingerprint?: (value: unknown, depth: number) => number;
}
