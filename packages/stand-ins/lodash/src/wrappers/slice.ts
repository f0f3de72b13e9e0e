import { drop } from 'dashlet.drop';
import { slice } from 'dashlet.slice';
import { take } from 'dashlet.take';
import { withStep, type Wrapper } from './lodash.js';
import { roles } from './run.js';

function isCount(value: unknown): value is number {
  return Number.isInteger(value) && (value as number) >= 0;
}

/** After a step that can be fused, a slice is a `drop` and a `take`, so that a page of a long list costs only a page. */
export function wrapperSlice(this: Wrapper, ...args: unknown[]): Wrapper {
  const [start, end] = args;
  const previous = this.__actions__[this.__actions__.length - 1];
  if (!roles.has(previous?.func) || args.length > 2 || !isCount(start) || !isCount(end))
    return withStep(this, slice, args);
  return withStep(withStep(this, drop, [start]), take, [end - start]);
}
