/** One timed job. `Subject` is what a library's `load` gives. */
export interface Workload<Subject = never, Input = never> {
  /** What `npm run bench -- <method>` selects it by. */
  method: string;
  name: string;
  /** A pass calls `run` once on each of these. */
  inputs: () => readonly Input[];
  /** For a method that mutates: makes the input of each call, outside the timing. */
  fresh?: (input: Input) => Input;
  /** Gives data that `structuredClone` accepts, to be compared with the reference library's. */
  run: (subject: Subject, input: Input) => unknown;
  /** Whether `run` gives a promise, which is awaited inside the timing. */
  isAsync?: boolean;
}

/** A workload, without the types that only its own functions need to agree on. */
export type AnyWorkload = Workload<unknown, unknown>;

export interface Library {
  name: string;
  /** `ours` is compared with the fastest `peer`. An `extra` is shown beside them and enters no ratio. */
  role: 'ours' | 'peer' | 'extra';
  /**
   * Gives the subject of a method's workloads, or `undefined` if the library lacks the method. `require` finds the
   * built packages and the dev dependencies, ES modules too.
   */
  load: (require: NodeJS.Require, method: string) => unknown;
  /** The methods that it has, if not all. */
  only?: string[];
}

export interface Targets {
  /** The least geometric mean of the ratios, in which each method counts once. */
  mean?: number;
  /** The least ratio of any workload. */
  floor?: number;
  /** The least ratio of any workload to the first peer alone. */
  referenceFloor?: number;
  /** At most one workload in `oneIn` may have a ratio below `under`. */
  losses?: { under: number; oneIn: number };
  /** The least geometric mean of each group of methods. */
  groups?: { title: string; methods: readonly string[]; mean: number }[];
  /** The most time that a call of any workload may take. */
  milliseconds?: number;
}

/** The default export of a file in `bench/suites`. */
export interface Suite {
  title: string;
  /** The first peer is the reference, whose results ours must equal. */
  libraries: Library[];
  workloads: AnyWorkload[];
  targets: Targets;
  /** Overrides the number of rounds in a run. */
  rounds?: number;
  /** How many times to measure, each in new processes. V8 does not optimise the same code alike in all. One by default. */
  runs?: number;
}

/** Checks that a workload's functions agree on their types, and lets it share a list with any other. */
export function workload<Subject, Input>(definition: Workload<Subject, Input>): AnyWorkload {
  return definition as AnyWorkload;
}
