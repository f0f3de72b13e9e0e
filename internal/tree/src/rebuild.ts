import { isObjectLike } from '@dashlet/tag';
import { toBranch, type Branch } from './branch.js';

export interface RebuildRules {
  /** Whether instances of users' classes are containers, besides arrays, plain objects, Maps and Sets. */
  opensInstances?: boolean;
  /** Whether to leave out a key of an object or a Map. Its value is then never read. */
  drops?: (key: unknown) => boolean;
  /** Gives what takes the place of a leaf. A root that is a leaf comes with no key and no parent. */
  convert?: (leaf: unknown, key: unknown, parent: unknown) => unknown;
}

/**
 * Copies the containers within a value, depth first and in order. Each is copied once, so cycles and shared
 * references are kept.
 */
export function rebuild(root: unknown, { opensInstances = false, drops, convert }: RebuildRules): unknown {
  const copies = new Map<unknown, object>();
  const open: Branch[] = [];

  function replace(value: unknown, key?: unknown, parent?: object): unknown {
    const known = isObjectLike(value) && copies.get(value);
    if (known) return known;
    const branch = toBranch(value, opensInstances);
    if (!branch) return convert ? convert(value, key, parent) : value;
    copies.set(value, branch.copy);
    open.push(branch);
    return branch.copy;
  }

  const result = replace(root);
  while (open.length > 0) {
    const branch = open[open.length - 1];
    const position = branch.done++;
    if (position >= branch.entries.length) {
      open.pop();
      continue;
    }
    const key = branch.entries.keyAt(position);
    if (branch.isKeyed && drops?.(key)) continue;
    branch.put(key, replace(branch.entries.valueAt(position), key, branch.source));
  }
  return result;
}
