import { keysOf, symbolsOf } from '@dashlet/collection';
import { addKey, type Key } from '@dashlet/path';
import { isObject, isPlainObject, isTypedArray, tagOf } from '@dashlet/tag';
import type { Edit } from './planEdits.js';

/** A new built-in with the hidden state of `original`, or a plain object if it has none or only claims to. */
function withStateOf(original: object): object {
  const kind = tagOf(original).slice(8, -1);
  if (!isTypedArray(original) && !/^(?:Map|Set|Date|RegExp|URL|String|Number)$/.test(kind)) return {};
  try {
    // Each of these copies the instance that its constructor is given.
    return new (Reflect.get(globalThis, kind))(original);
  } catch {
    return {};
  }
}

/** An object of the same kind as an array, function or instance, with its hidden state but without its keys. */
function blankOf(original: object): object {
  const prototype = Object.getPrototypeOf(original);
  let blank: object;
  if (Array.isArray(original)) {
    blank = [];
  } else if (typeof original === 'function') {
    blank = new Proxy(Function.prototype.bind.call(original, undefined), {
      apply: (_, self, args) => Reflect.apply(original, self, args),
    });
  } else {
    blank = withStateOf(original);
  }
  return Object.setPrototypeOf(blank, prototype);
}

/**
 * Replaces the children of `root` by copies, at any depth: plain objects within plain objects, and every object
 * that has an edit. An object that appears twice is copied once.
 */
export function copyChildren(root: object, edits: Map<object, Edit>): void {
  const copies = new Map<object, object>([[root, root]]);

  function copyOf(value: unknown): unknown {
    if (!isObject(value)) return value;
    const isPlain = isPlainObject(value);
    if (!isPlain && !edits.has(value)) return value;
    if (!copies.has(value)) copies.set(value, isPlain ? {} : blankOf(value));
    return copies.get(value);
  }

  function fillPlain(original: object, copy: object, edit?: Edit): void {
    for (const key of [...keysOf(original), ...symbolsOf(original)]) {
      if (edit?.dropped.has(key)) continue;
      addKey(copy, key, copyOf(edit?.children.get(key) ?? (original as Record<Key, unknown>)[key]));
    }
  }

  /** Copies properties as they are defined, so that no getter or setter of a class runs. */
  function fillInstance(original: object, copy: object, { dropped, children }: Edit): void {
    for (const key of new Set([...Reflect.ownKeys(original), ...children.keys()])) {
      if (dropped.has(key)) continue;
      const property = Object.getOwnPropertyDescriptor(original, key);
      const child = children.get(key) ?? property?.value;
      const enumerable = property?.enumerable ?? false;
      const isEdited = edits.has(child);
      Reflect.defineProperty(
        copy,
        key,
        isEdited ? { value: copyOf(child), enumerable, writable: true, configurable: true } : property!,
      );
    }
  }

  // A Map's iterator reaches the entries that are added on the way, so this is the work list too.
  for (const [original, copy] of copies) {
    if (original === root || isPlainObject(original)) fillPlain(original, copy, edits.get(original));
    else fillInstance(original, copy, edits.get(original)!);
  }
}
