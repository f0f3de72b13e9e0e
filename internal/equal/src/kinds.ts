import { keysOf, symbolsOf } from '@dashlet/collection';
import { kindOf, timeOf } from '@dashlet/tag';

/** A value's kind, but that any array is an `'Array'` and `arguments` is an `'Object'`. Equal values share it. */
export function familyOf(value: unknown): string {
  if (Array.isArray(value)) return 'Array';
  const kind = kindOf(value);
  return kind === 'Arguments' ? 'Object' : kind;
}

/** The primitive that a value such as a date or a boxed string stands for. Any other value stands for itself. */
export function contentOf(value: unknown, kind: string): unknown {
  if (kind === 'Date') return timeOf(value as Date);
  if (kind === 'Number') return Number(value);
  if (kind === 'String' || kind === 'RegExp') return value + '';
  if (kind === 'Boolean' || kind === 'Symbol') return (value as object).valueOf();
  try {
    if (kind === 'BigInt') return (value as object).valueOf();
    // A class that only borrows the label has no text of its own.
    if (/^(?:URL$|Temporal\.)/.test(kind) && String(value) !== `[object ${kind}]`) return String(value);
  } catch {
    // A proxy refuses the methods of these kinds. It then equals only itself, as they all do in lodash.
  }
  return value;
}

/** Own enumerable keys, with the symbols last. */
export function ownKeysOf(object: object): PropertyKey[] {
  const keys: PropertyKey[] = keysOf(object);
  for (const symbol of symbolsOf(object)) keys.push(symbol);
  return keys;
}

/** The members of a Set, or the entries of a Map. */
export function itemsOf(collection: unknown, isMap: boolean): unknown[] {
  const items: unknown[] = [];
  (collection as Map<unknown, unknown>).forEach((value, key) => items.push(isMap ? [key, value] : value));
  return items;
}
