/** The globals from which the rest of the built-ins are found. */
const GLOBALS =
  `Object Function Array String Number Boolean Symbol BigInt Date RegExp Error TypeError Map Set WeakMap Promise
  ArrayBuffer Uint8Array Math JSON Reflect Intl URL`.split(/\s+/);

/** The built-ins of a realm, as places to start from. */
export function rootsOf(global: any, label: string): [string, object][] {
  const iteratorPrototype = Object.getPrototypeOf(global.Array.of().keys());
  const named = GLOBALS.filter((name) => name in global).map((name): [string, object] => [
    label + name,
    global[name],
  ]);
  return [...named, [`${label}ArrayIterator`, iteratorPrototype]];
}

/** Everything about one object that a write could change. Values are kept, to be compared by identity. */
function stateOf(object: object): unknown[] {
  const state: unknown[] = [Object.getPrototypeOf(object), Object.isExtensible(object)];
  for (const key of Reflect.ownKeys(object)) {
    const { value, get, set, writable, enumerable, configurable } = Object.getOwnPropertyDescriptor(
      object,
      key,
    )!;
    state.push(key, value, get, set, writable, enumerable, configurable);
  }
  return state;
}

function isSameState(before: unknown[], after: unknown[]): boolean {
  return before.length === after.length && before.every((part, index) => Object.is(part, after[index]));
}

/** Records every object that can be reached from `roots`. The function returned names those that have changed. */
export function watch(roots: [string, object][]): () => string[] {
  const names = new Map(roots.map(([name, object]) => [object, name]));
  const recorded: { name: string; object: object; state: unknown[] }[] = [];
  for (const [object, name] of names) {
    const state = stateOf(object);
    recorded.push({ name, object, state });
    let key = '[[Prototype]]';
    state.forEach((part, index) => {
      if (index % 7 === 2) key = String(part);
      if (Object(part) === part && !names.has(part as object)) names.set(part as object, `${name}.${key}`);
    });
  }
  return () =>
    recorded.filter(({ object, state }) => !isSameState(state, stateOf(object))).map(({ name }) => name);
}
