import { writeKey } from '@dashlet/path';
import { hasMembers, namesOf } from './children.js';

/** A shell that is being given copies of its source's children, one at a time. */
export interface Filling {
  source: object;
  copy: object;
  /** The keys of a Map's or Set's members, then of the properties. An array has none, and goes by index. */
  keys: unknown[] | undefined;
  /** The values of a Map or Set. */
  members: unknown[];
  isSet: boolean;
  count: number;
  done: number;
  /** The filling that waits for this one. */
  outer: Filling | undefined;
}

export function startFilling(
  source: object,
  copy: object,
  kind: string,
  everyIndex: boolean,
  outer: Filling | undefined,
): Filling {
  const members: unknown[] = [];
  let keys: unknown[] | undefined = Array.isArray(source)
    ? undefined
    : namesOf(source, copy, kind, true, everyIndex);
  if (hasMembers(source, copy, kind)) {
    const memberKeys: unknown[] = [];
    source.forEach((member, key) => {
      members.push(member);
      memberKeys.push(key);
    });
    keys = keys?.length ? memberKeys.concat(keys) : memberKeys;
  }
  const { length } = keys ?? (source as unknown[]);
  return { source, copy, keys, members, isSet: kind === 'Set', count: length, done: 0, outer };
}

export function nextKey({ keys, done }: Filling): unknown {
  return keys ? keys[done] : done;
}

export function nextChild({ source, keys, members, done }: Filling): unknown {
  if (!keys) return (source as unknown[])[done];
  return done < members.length
    ? members[done]
    : (source as Record<PropertyKey, unknown>)[keys[done] as PropertyKey];
}

/** Stores what stands for the next child, and moves on. */
export function storeNext(filling: Filling, value: unknown): void {
  const { copy, keys, members, isSet } = filling;
  const at = filling.done++;
  if (!keys) (copy as unknown[])[at] = value;
  else if (at >= members.length) writeKey(copy, keys[at], value);
  else if (isSet) (copy as Set<unknown>).add(value);
  else (copy as Map<unknown, unknown>).set(keys[at], value);
}
