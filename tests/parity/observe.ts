import { snapshot, type Identities } from './snapshot.js';

/** One call of one library's method. */
export interface Observation {
  args: any[];
  argsBefore: string;
  result?: any;
  error?: any;
  /** What the two libraries must agree on. */
  trace: { outcome: string; argsAfter: string; calls: string[] };
}

let record: ((self: unknown, args: unknown[]) => void) | undefined;

/** Wraps a callback so that its calls, with `this` and the first `arity` arguments, are compared. */
export function spy(body: (this: any, ...args: any[]) => unknown, arity = Infinity) {
  return function (this: unknown, ...args: unknown[]) {
    // lodash is sloppy-mode code, where a missing `this` turns into the global object.
    record?.(this === globalThis ? undefined : this, args.slice(0, arity));
    return body.apply(this, args);
  };
}

/** The engine words its messages after variable names, so only the library's own messages are compared. */
function errorText(error: any): string {
  const ownMessage = /^Expected a function|^Invalid `\w+`/.exec(error?.message)?.[0] ?? '';
  return `throws ${error?.name} ${ownMessage}`;
}

export function observe(args: any[], run: (args: any[]) => unknown): Observation {
  const inputs: Identities = new Map();
  const argsBefore = snapshot(args, inputs, true);
  const trace = { outcome: '', argsAfter: '', calls: [] as string[] };
  const observation: Observation = { args, argsBefore, trace };
  record = (self, received) => trace.calls.push(snapshot([self, ...received], inputs));
  try {
    observation.result = run(args);
  } catch (error) {
    observation.error = error;
  }
  record = undefined;
  trace.outcome =
    'error' in observation ? errorText(observation.error) : snapshot(observation.result, inputs);
  trace.argsAfter = snapshot(args, inputs);
  return observation;
}
