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
}

/** A workload, without the types that only its own functions need to agree on. */
export type AnyWorkload = Workload<unknown, unknown>;

export interface Library {
  name: string;
  /** `ours` is compared with the fastest `peer`. An `extra` is shown beside them and enters no ratio. */
  role: 'ours' | 'peer' | 'extra';
  /** Gives the subject of a method's workloads. `require` finds the built packages and the dev dependencies. */
  load: (require: NodeJS.Require, method: string) => unknown;
  /** The methods that it has, if not all. */
  only?: string[];
}

export interface Targets {
  /** The least geometric mean of the ratios. */
  mean?: number;
  /** The least ratio of any workload. */
  floor?: number;
  /** The least geometric mean of each named method's ratios. */
  methods?: Record<string, number>;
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
  /** Overrides the number of rounds, for workloads that take very long. */
  rounds?: number;
}

/** Checks that a workload's functions agree on their types, and lets it share a list with any other. */
export function workload<Subject, Input>(definition: Workload<Subject, Input>): AnyWorkload {
  return definition as AnyWorkload;
}
