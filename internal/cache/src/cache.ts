import { checkDuration, checkLimit, optionsIn } from '@dashlet/check';
import { createTrie, findNode, placeNode, removeNode, type TrieNode } from './trie.js';

export interface CacheOptions {
  /** The most results to keep. The least recently used goes first. By default, 1,000. */
  maxSize?: number | undefined;
  /** How long a result may be used, in milliseconds. By default, there is no limit. */
  maxAge?: number | undefined;
}

export interface Cache<Value> {
  /** What is kept under a list of keys, unless it is too old. Reading it counts as a use. */
  read(keys: readonly unknown[]): { readonly value: Value } | undefined;
  write(keys: readonly unknown[], value: Value): void;
  clear(): void;
}

/** A link in a ring that runs from the least to the most recently used. */
interface Link {
  older: Link;
  newer: Link;
}

interface Entry<Value> extends Link {
  value: Value;
  storedAt: number;
  node: TrieNode<Entry<Value>>;
}

function unlink({ older, newer }: Link): void {
  older.newer = newer;
  newer.older = older;
}

/** Makes a cache that sets no timers: an entry that is too old goes when a read or a write comes across it. */
export function createCache<Value>(options: CacheOptions | undefined): Cache<Value> {
  const { maxSize = 1000, maxAge = Infinity } = optionsIn(options);
  checkLimit(maxSize, 'maxSize', 0);
  checkDuration(maxAge, 'maxAge');
  const canExpire = maxAge !== Infinity;
  /** Where the ring closes: the newest entry is on one side of it, and the oldest on the other. */
  const clasp = {} as Link;
  let root: TrieNode<Entry<Value>>;
  let size: number;

  function clear(): void {
    root = createTrie();
    clasp.older = clasp.newer = clasp;
    size = 0;
  }

  function isStale({ storedAt }: Entry<Value>): boolean {
    if (!canExpire) return false;
    const age = Date.now() - storedAt;
    // After the clock is set back, an entry's age is unknown.
    return age >= maxAge || age < 0;
  }

  function linkAsNewest(entry: Link): void {
    entry.older = clasp.older;
    entry.newer = clasp;
    clasp.older = clasp.older.newer = entry;
  }

  function drop(entry: Entry<Value>): undefined {
    unlink(entry);
    removeNode(entry.node);
    size--;
    return undefined;
  }

  function read(keys: readonly unknown[]): Entry<Value> | undefined {
    const entry = findNode(root, keys)?.value;
    if (!entry) return undefined;
    if (isStale(entry)) return drop(entry);
    unlink(entry);
    linkAsNewest(entry);
    return entry;
  }

  function write(keys: readonly unknown[], value: Value): void {
    const node = placeNode(root, keys);
    if (node.value) unlink(node.value);
    else size++;
    node.value = { value, storedAt: canExpire ? Date.now() : 0, node, older: clasp, newer: clasp };
    linkAsNewest(node.value);
    // While there are entries, the link after the clasp is one of them.
    while (size > maxSize || (size > 0 && isStale(clasp.newer as Entry<Value>)))
      drop(clasp.newer as Entry<Value>);
  }

  clear();
  return { read, write, clear };
}
