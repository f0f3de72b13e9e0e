import { hasOwn } from './key.js';

const NATIVE_BODY = /\{\s*\[native code\]\s*\}\s*$/;

function ownValue(owner: object, key: PropertyKey): unknown {
  return Object.getOwnPropertyDescriptor(owner, key)?.value;
}

function isBuiltInFunction(value: unknown): value is { name: string; prototype: unknown } {
  if (typeof value !== 'function') return false;
  const name = ownValue(value, 'name');
  const label = typeof name === 'string' ? name : '';
  // A bound function prints as native code, but it is the user's.
  if (label.startsWith('bound ')) return false;
  if (NATIVE_BODY.test(Function.prototype.toString.call(value).slice(-40))) return true;
  // Hosts write some globals in JavaScript, such as Node's URL. A script's own globals are enumerable.
  const binding = Object.getOwnPropertyDescriptor(globalThis, label);
  return binding?.enumerable === false && Reflect.get(globalThis, label) === value;
}

function isBuiltInPrototype(value: object): boolean {
  const constructor = ownValue(value, 'constructor');
  return isBuiltInFunction(constructor) && constructor.prototype === value;
}

/** The standard labels namespaces and iterator prototypes with a tag that is read-only yet configurable. */
function hasStandardLabel(value: object): boolean {
  const label = Object.getOwnPropertyDescriptor(value, Symbol.toStringTag);
  return label?.writable === false && label.configurable === true;
}

/** The prototypes behind all iterators have no constructor and no label, only a method named for its symbol. */
function isIteratorRoot(value: object, key: symbol): boolean {
  const method = ownValue(value, key);
  return isBuiltInFunction(method) && method.name.startsWith('[Symbol.');
}

/** Whether an object is the global object of some realm. */
export function isGlobal(value: object): boolean {
  return hasOwn(value, 'globalThis') && (value as typeof globalThis).globalThis === value;
}

/**
 * Whether an object is a built-in function, constructor, prototype or namespace. It goes by shape and not by
 * identity, so that it holds in every realm.
 */
export function isBuiltIn(value: object): boolean {
  if (typeof value === 'function') return isBuiltInFunction(value);
  return (
    (hasOwn(value, 'constructor') && isBuiltInPrototype(value)) ||
    (hasOwn(value, Symbol.toStringTag) && hasStandardLabel(value)) ||
    (hasOwn(value, Symbol.iterator) && isIteratorRoot(value, Symbol.iterator)) ||
    (hasOwn(value, Symbol.asyncIterator) && isIteratorRoot(value, Symbol.asyncIterator))
  );
}
