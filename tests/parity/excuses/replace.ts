import { types } from 'node:util';
import { isDraft } from 'immer';

/** Replaces values, and with `rename` keys too, all through some generated input. It works in place. */
export function replaceDeep<T>(root: T, replace: (value: any) => unknown, rename = (key: string) => key): T {
  const seen = new Set();

  function visit(found: any): any {
    const value: any = replace(found);
    if (value !== found || typeof value !== 'object' || value === null || seen.has(value)) return value;
    seen.add(value);
    if (types.isMap(value) || types.isSet(value)) {
      const { clear, forEach, add, set = add } = (types.isMap(value) ? Map : Set).prototype as any;
      const entries: unknown[][] = [];
      forEach.call(value, (item, key) => entries.push([visit(key), visit(item)]));
      clear.call(value);
      for (const entry of entries) set.apply(value, entry);
    }
    const keys = Object.keys(value);
    // A renamed key keeps its place only if all are put back.
    const reorders = keys.some((key) => rename(key) !== key);
    for (const key of keys) {
      const property = Object.getOwnPropertyDescriptor(value, key)!;
      if (!('value' in property)) continue;
      const item = visit(property.value);
      if (reorders) Reflect.deleteProperty(value, key);
      if (!reorders && Object.is(item, property.value)) continue;
      if (isDraft(value)) value[rename(key)] = item;
      else Reflect.defineProperty(value, rename(key), { ...property, value: item });
    }
    const prototype = Object.getPrototypeOf(value);
    if (prototype && !Object.hasOwn(prototype, 'constructor')) visit(prototype);
    return value;
  }

  return visit(root);
}
