import type { LoDashStatic } from 'lodash';
import { large, small, type Sample } from '../data/records.js';
import { workload, type AnyWorkload } from '../speed/suite.js';

type Ours = typeof import('dashlet');
type Method = (keyof LoDashStatic | keyof Ours) & string;
/** A method as every library has it: lodash's, or ours where lodash has none. */
type Subject<M extends Method> = M extends keyof LoDashStatic ? LoDashStatic[M] : Ours[M & keyof Ours];
type Run<M extends Method, Input> = (method: Subject<M>, input: Input) => unknown;

/**
 * A workload on the given inputs. A quick method loops over a batch inside `run`, and not in a shared helper,
 * so that each has a call site of its own, as it would in an application.
 */
export function on<M extends Method, Input>(
  method: M,
  name: string,
  inputs: () => readonly Input[],
  run: Run<M, Input>,
  fresh?: (input: Input) => Input,
): AnyWorkload {
  return workload({ method, name, inputs, run, fresh });
}

/** The same workload on the small samples and on the large one. */
export function sized<M extends Method>(
  method: M,
  name: string,
  run: Run<M, Sample>,
  fresh?: (sample: Sample) => Sample,
): AnyWorkload[] {
  return [on(method, `${name}, small`, small, run, fresh), on(method, `${name}, large`, large, run, fresh)];
}
