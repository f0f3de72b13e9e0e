import { isRecord } from '@dashlet/tag';
import { keysToMerge, mergeKeys } from './general.js';
import { mergePlain } from './plain.js';
import type { Policy, Properties } from './types.js';

/** Merges sources into `object`, boxed if it is a primitive, and returns that. Depth first, in key order. */
export function mergeSources(object: unknown, sources: readonly unknown[], policy: Policy): object {
  const target: Properties = Object(object);
  for (const source of sources) {
    if (typeof policy === 'string' && source !== target && isRecord(source))
      mergePlain(target, source, policy);
    else mergeKeys(target, source as Properties, keysToMerge(target, source), policy, new Map());
  }
  return target;
}
