import { isArguments } from '../predicates.js';
import { isIndexed, lengthOf } from './walk.js';

/** Whether flattening opens a value. Unlike `flattenTo` of @dashlet/list, it ignores `Symbol.isConcatSpreadable`. */
export function isNested(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || (typeof value === 'object' && isIndexed(value) && isArguments(value));
}

/** A new array with up to `levels` levels of nesting taken out, at any depth. */
export function unnest(outermost: unknown, levels: number): unknown[] {
  const items: unknown[] = [];
  const trail: { list: ArrayLike<unknown>; next: number }[] = [];
  let list = outermost as ArrayLike<unknown>;
  let next = 0;
  let end = lengthOf(outermost);
  while (next < end || trail.length > 0) {
    if (next < end) {
      const item = list[next++];
      if (trail.length < levels && isNested(item)) {
        trail.push({ list, next });
        // An endless descent repeats itself, so it soon meets the list that is half way up.
        if (levels === Infinity && item === trail[trail.length >> 1].list) {
          throw new TypeError('Cannot flatten a circular array');
        }
        list = item;
        next = 0;
        end = item.length;
      } else {
        items.push(item);
      }
    } else {
      ({ list, next } = trail.pop()!);
      end = list.length;
    }
  }
  return items;
}

/** The keys among some arguments, which may be nested in arrays. */
export function keysAmong(args: unknown[]): PropertyKey[] {
  return (args.some(isNested) ? unnest(args, Infinity) : args) as PropertyKey[];
}
