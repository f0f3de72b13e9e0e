/** The package that people use today for each method's job. */
export const PEERS: Readonly<Record<string, string>> = {
  camelCaseKeys: 'camelcase-keys',
  debounceAsync: 'perfect-debounce',
  dedent: 'dedent',
  diff: 'just-diff',
  filterAsync: 'p-filter',
  flattenObject: 'flat',
  invariant: 'tiny-invariant',
  isPromise: 'is-promise',
  isShallowEqual: 'shallowequal',
  limitAsync: 'p-limit',
  mapAsync: 'p-map',
  mapKeysDeep: 'map-obj',
  memoizeArgs: 'memoizee',
  memoizeOne: 'memoize-one',
  mergeDeep: 'deepmerge',
  retry: 'p-retry',
  sleep: 'delay',
  slugify: 'slugify',
  sortKeys: 'sort-keys',
  stableStringify: 'fast-json-stable-stringify',
  unflattenObject: 'flat',
  walk: 'traverse',
  withTimeout: 'p-timeout',
};

/** The peer's export, where it is not the default one. */
export const PEER_EXPORTS: Readonly<Record<string, string>> = {
  debounceAsync: 'debounce',
  diff: 'diff',
  flattenObject: 'flatten',
  unflattenObject: 'unflatten',
};

// oxlint-disable-next-line typescript/no-explicit-any -- the peers are called as black boxes, without their types
type Loose = any;

/** Gives a peer our arguments, with the options that make it do the same job. The rest take them as they are. */
const ADAPTERS: Record<string, (peer: Loose) => (...args: Loose[]) => unknown> = {
  camelCaseKeys: (peer) => (value) => peer(value, { deep: true }),
  limitAsync: (peer) => (fn, concurrency) => {
    const limit = peer(concurrency);
    return (argument: unknown) => limit(fn, argument);
  },
  mapKeysDeep: (peer) => (value, fn) =>
    peer(value, (key: string, child: unknown) => [fn(child, key), child], { deep: true }),
  memoizeArgs: (peer) => (fn, options) => peer(fn, { max: options.maxSize }),
  mergeDeep: (peer) => (objects) => peer.all(objects),
  retry:
    (peer) =>
    (fn, { retries, delay }) =>
      peer(fn, { retries, minTimeout: delay }),
  slugify: (peer) => (text) => peer(text, { lower: true, strict: true }),
  walk: (peer) => (value, visit) =>
    peer(value).forEach(function (this: { path: string[] }, child: unknown) {
      visit(child, this.path);
    }),
  withTimeout: (peer) => (promise, milliseconds) => peer(promise, { milliseconds }),
};

/** The peer of a method, to be called as the method is, or `undefined` if it has none. */
export function loadPeer(require: NodeJS.Require, method: string): unknown {
  if (!(method in PEERS)) return undefined;
  const exported = require(PEERS[method]);
  const peer = exported[PEER_EXPORTS[method] ?? 'default'] ?? exported;
  return ADAPTERS[method]?.(peer) ?? peer;
}
