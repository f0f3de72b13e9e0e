import { isDeepStrictEqual } from 'node:util';
import type { Kind } from '../../../scripts/differences/kinds.js';
import type { Run } from '../case.js';
import { observe, type Observation } from '../observe.js';

/**
 * How to get the right answer from the reference library, where a declared difference says that its own is not.
 * An excuse never sees our result: we must agree with the reference as the excuse runs it.
 */
export interface Excuse {
  /** Whether the reference's run is one that the difference is about. */
  applies: (reference: Observation) => boolean;
  /** Changes a fresh copy of the input into one that the reference gets right. */
  convert?: (args: any[]) => any[];
  /** Wraps the reference's method. */
  correct?: (method: any) => any;
  /** Wraps the way that the case runs it. */
  rerun?: (run: Run) => Run;
  /** The reference changes the input, and we must leave it as it was. */
  keepsInput?: true;
  /** The two libraries call back at other times, or one stops early, so only the rest is compared. */
  ignoresCalls?: true;
  /** Takes out of both libraries' traces the one detail that the conversion or the difference changes. */
  blur?: (text: string) => string;
}

export interface DeclaredExcuse extends Excuse {
  kind: Kind;
  methods: readonly string[] | 'all';
}

/** Whether our run agrees with the reference's on `args`, under all of these excuses at once. */
export function agreesUnder(
  excuses: Excuse[],
  theirs: any,
  run: Run,
  args: any[],
  ours: Observation,
): boolean {
  const through = <T>(hook: 'convert' | 'correct' | 'rerun' | 'blur', start: T): T =>
    excuses.reduce((value, excuse) => excuse[hook]?.(value as never) ?? value, start);
  const comparable = ({ outcome, argsAfter, calls }: Observation['trace']) =>
    [outcome, argsAfter, ...(excuses.some(({ ignoresCalls }) => ignoresCalls) ? [] : calls)].map((text) =>
      through('blur', text),
    );

  const { trace, argsBefore } = observe(through('convert', args), (values) =>
    through('rerun', run)(through('correct', theirs), values),
  );
  if (excuses.some(({ keepsInput }) => keepsInput)) trace.argsAfter = argsBefore;
  return isDeepStrictEqual(comparable(trace), comparable(ours.trace));
}

export const failedWith =
  (message: RegExp) =>
  ({ error }: Observation): boolean =>
    message.test(error?.message);

/** Leaves out which objects are the inputs themselves. */
export const withoutIdentities = (text: string): string => text.replace(/input\d+ /g, '');
