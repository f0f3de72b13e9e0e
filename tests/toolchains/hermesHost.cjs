// What React Native adds to the engine, and what stands in for node:assert there.
globalThis.Buffer = require('buffer').Buffer;
globalThis.console = { log: print };

// The command's own setTimeout does not wait.
const soon = setTimeout;
const waiting = new Set();

function runNextTimer() {
  const [next] = [...waiting].sort((a, b) => a.due - b.due);
  if (next === undefined) return;
  soon(runNextTimer, 0);
  if (next.due > Date.now()) return;
  waiting.delete(next);
  next.run();
}

globalThis.setTimeout = (callback, delay, ...args) => {
  const timer = { due: Date.now() + (delay || 0), run: () => callback(...args) };
  if (waiting.size === 0) soon(runNextTimer, 0);
  waiting.add(timer);
  return timer;
};
globalThis.clearTimeout = (timer) => void waiting.delete(timer);

function contentsOf(value) {
  const own = Reflect.ownKeys(value).filter((key) => Object.prototype.propertyIsEnumerable.call(value, key));
  const entries = new Map(own.map((key) => [key, value[key]]));
  if (Array.isArray(value)) return entries.set('length', value.length);
  if (value instanceof Map || value instanceof Set) return entries.set(Symbol.iterator, Array.from(value));
  const hasText = value instanceof RegExp || value instanceof Error;
  const primitive = hasText ? String(value) : value.valueOf?.();
  return Object(primitive) === primitive ? entries : entries.set(Symbol.toPrimitive, primitive);
}

function isSame(a, b) {
  if (Object.is(a, b)) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return false;
  if (Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)) return false;
  const [ours, theirs] = [contentsOf(a), contentsOf(b)];
  return (
    ours.size === theirs.size &&
    [...ours].every(([key, value]) => theirs.has(key) && isSame(value, theirs.get(key)))
  );
}

exports.assertValue = (actual, expected) => {
  const show = (value) => JSON.stringify(value, (_, part) => (typeof part === 'bigint' ? `${part}n` : part));
  if (!isSame(actual, expected)) throw new Error(`Expected ${show(expected)}, but got ${show(actual)}`);
};

exports.assertThrows = (action, type) => {
  try {
    action();
  } catch (error) {
    if (error instanceof type) return;
    throw error;
  }
  throw new Error(`Expected a ${type.name}, but nothing was thrown`);
};
