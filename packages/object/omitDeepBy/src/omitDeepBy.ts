import { emptyBranch, isBranch, ownSymbolsOf, type Branch, type Thinned } from '@dashlet/branch';
import { checkFunction } from '@dashlet/check';
import { addKey } from '@dashlet/path';

export type OmitTest = (value: unknown, key: string | number, parent: Branch) => unknown;

/** A branch that is being copied. */
interface Frame {
  source: Branch;
  copy: Branch;
  /** An array has none. */
  keys: (string | symbol)[] | undefined;
  size: number;
  done: number;
}

function open(source: Branch): Frame {
  let keys: Frame['keys'];
  if (!Array.isArray(source)) {
    keys = Object.keys(source);
    for (const symbol of ownSymbolsOf(source)) keys.push(symbol);
  }
  return { source, copy: emptyBranch(source), keys, size: (keys ?? source).length as number, done: 0 };
}

/**
 * Copies nested data without the properties and items that pass a test.
 *
 * Children are tested first, and the test then sees what is left of their parent, so a parent that was emptied can go
 * too. Arrays close up, and have no holes. It enters arrays and plain objects, and keeps any other value as it is.
 *
 * @param value The data to clean. It is not itself tested.
 * @param test A function that gets `(value, key, parent)`, and returns a truthy value to drop the entry. The key and
 * the parent are the original's. Entries under symbol keys stay, untested.
 * @returns A copy of what is left. Cycles and shared references are kept.
 * @see omitBy, omitDeep, compact
 * @keywords remove null recursively, clean empty values, deep compact, prune, filter nested object
 * @example
 * omitDeepBy({ id: 1, note: null, tags: [null, 'a'] }, isNil); // => { id: 1, tags: ['a'] }
 * const isBlank = (value) => value === '' || isEqual(value, {});
 * omitDeepBy({ name: 'Ada', address: { street: '' } }, isBlank); // => { name: 'Ada' }
 */
export function omitDeepBy<T>(value: T, test: OmitTest): Thinned<T>;
export function omitDeepBy(value: unknown, test: OmitTest): unknown {
  checkFunction(test, 'test');
  if (!isBranch(value)) return value;
  const root = open(value);
  const frames = new Map([[value, root]]);
  const stack = [root];

  /** Settles a frame's current entry. */
  function offer(frame: Frame, tested: unknown, kept: unknown): void {
    const { keys, copy, source } = frame;
    const key = keys ? keys[frame.done] : frame.done;
    const isDropped = typeof key !== 'symbol' && test(tested, key, source);
    if (!isDropped) addKey(copy, keys ? key : (copy.length as number), kept);
    frame.done++;
  }

  while (stack.length > 0) {
    const frame = stack[stack.length - 1];
    if (frame.done === frame.size) {
      stack.pop();
      if (frame !== root) offer(stack[stack.length - 1], frame.copy, frame.copy);
      continue;
    }
    const child = frame.source[frame.keys ? frame.keys[frame.done] : frame.done];
    if (!isBranch(child)) {
      offer(frame, child, child);
      continue;
    }
    const known = frames.get(child);
    // The copy of an ancestor is not finished, and might look empty, so in a cycle the test sees the original.
    if (known) offer(frame, known.done === known.size ? known.copy : child, known.copy);
    else {
      const opened = open(child);
      frames.set(child, opened);
      stack.push(opened);
    }
  }
  return root.copy;
}
