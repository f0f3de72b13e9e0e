/**
 * Keeps values under lists of keys, such as a function's arguments, with limits on their number and age.
 */
export { createCache, type Cache, type CacheOptions } from './cache.js';
export { createTrie, placeNode, removeNode, type TrieNode } from './trie.js';
