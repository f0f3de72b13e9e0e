import { hasOwn, isLink, isProtected, stepInto, type Key } from '@dashlet/path';
import { isObject, isTypedArray, tagOf } from '@dashlet/tag';

/** How the copy of one object differs from it. */
export interface Edit {
  dropped: Set<Key>;
  /** The children that paths lead through. Each is read once, as a getter may make a new object every time. */
  children: Map<Key, object>;
}

/** Whether a key is an own property that a copy can do without. A list cannot lose its length, nor bytes a byte. */
function isDroppable(owner: object, key: Key): boolean {
  if (!hasOwn(owner, key)) return false;
  const isFixedList = isTypedArray(owner) || tagOf(owner) === '[object String]';
  if (isFixedList && typeof key === 'string' && /^\d+$/.test(key)) return false;
  const { configurable, enumerable } = Object.getOwnPropertyDescriptor(owner, key)!;
  return configurable! || enumerable!;
}

/** The objects from `root` to the owner of the last key, or `undefined` if there is nothing there to drop. */
function ownersAlong(root: object, keys: readonly Key[], edits: Map<object, Edit>): object[] | undefined {
  const owners = [root];
  let owner = root;
  for (const key of keys.slice(0, -1)) {
    const edit = edits.get(owner);
    if (edit?.dropped.has(key) || isLink(owner, key)) return undefined;
    const child = edit?.children.get(key) ?? stepInto(owner, key);
    if (!isObject(child) || isProtected(child, root)) return undefined;
    owners.push((owner = child));
  }
  return isDroppable(owner, keys[keys.length - 1]) ? owners : undefined;
}

/** Finds the objects that `paths` remove something from, directly or further down, and changes none of them. */
export function planEdits(root: object, paths: (readonly Key[])[]): Map<object, Edit> {
  const edits = new Map<object, Edit>();
  // Shortest first, so that no path is followed through a key that another drops.
  for (const keys of paths.sort((a, b) => a.length - b.length)) {
    ownersAlong(root, keys, edits)?.forEach((owner, index, owners) => {
      const edit = edits.get(owner) ?? { dropped: new Set(), children: new Map() };
      edits.set(owner, edit);
      if (index === keys.length - 1) edit.dropped.add(keys[index]);
      else edit.children.set(keys[index], owners[index + 1]);
    });
  }
  return edits;
}
