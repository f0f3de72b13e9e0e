// A tree with one level for each key of a list. Keys match as `Object.is` has it.

export interface TrieNode<Value> {
  value: Value | undefined;
  readonly key: unknown;
  readonly parent: TrieNode<Value> | undefined;
  /** Most nodes have a single child, which is kept apart to spare them a Map. */
  first: TrieNode<Value> | undefined;
  others: Map<unknown, TrieNode<Value>> | undefined;
}

/** Stands for -0, which a Map takes for 0. */
const NEGATIVE_ZERO = {};

function toMapKey(key: unknown): unknown {
  return key === 0 && 1 / key < 0 ? NEGATIVE_ZERO : key;
}

function createNode<Value>(key: unknown, parent: TrieNode<Value> | undefined): TrieNode<Value> {
  return { value: undefined, key, parent, first: undefined, others: undefined };
}

function childOf<Value>({ first, others }: TrieNode<Value>, key: unknown): TrieNode<Value> | undefined {
  return first && Object.is(first.key, key) ? first : others?.get(toMapKey(key));
}

function addChild<Value>(parent: TrieNode<Value>, key: unknown): TrieNode<Value> {
  const child = createNode(key, parent);
  if (parent.first) (parent.others ??= new Map()).set(toMapKey(key), child);
  else parent.first = child;
  return child;
}

/** The root of an empty trie. */
export function createTrie<Value>(): TrieNode<Value> {
  return createNode(undefined, undefined);
}

/** The node for a list of keys, if there is one. */
export function findNode<Value>(
  root: TrieNode<Value>,
  keys: readonly unknown[],
): TrieNode<Value> | undefined {
  let node: TrieNode<Value> | undefined = root;
  for (let index = 0; node && index < keys.length; index++) node = childOf(node, keys[index]);
  return node;
}

/** The node for a list of keys, which is added if it is missing. */
export function placeNode<Value>(root: TrieNode<Value>, keys: readonly unknown[]): TrieNode<Value> {
  let node = root;
  for (let index = 0; index < keys.length; index++) {
    node = childOf(node, keys[index]) ?? addChild(node, keys[index]);
  }
  return node;
}

/** Drops a node's value, and lets go of the keys that led only to it. */
export function removeNode<Value>(emptied: TrieNode<Value>): void {
  emptied.value = undefined;
  let node = emptied;
  while (node.parent && node.value === undefined && !node.first && !node.others?.size) {
    if (node.parent.first === node) node.parent.first = undefined;
    else node.parent.others?.delete(toMapKey(node.key));
    node = node.parent;
  }
}
