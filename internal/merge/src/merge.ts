import type { Level } from './level.js';
import type { Policy, Properties } from './types.js';
import { mergeLevel } from './walk.js';

/** The outermost level of the merge of one source. */
export function firstLevel(target: Properties, source: unknown, policy: Policy): Level {
  const customizer = typeof policy === 'function' ? policy : undefined;
  const job = { root: target, keeps: policy === 'keep', customizer, parents: customizer && new Map() };
  return { job, target, source: source as Properties, isNew: false, outer: undefined };
}

/** Merges sources into `object`, boxed if it is a primitive, and returns that. Depth first, in key order. */
export function mergeSources(object: unknown, sources: readonly unknown[], policy: Policy): object {
  const target: Properties = Object(object);
  for (const source of sources) mergeLevel(firstLevel(target, source, policy), 0);
  return target;
}
