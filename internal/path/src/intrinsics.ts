// Tells the objects that a whole realm shares from the user's. It goes by shape, so that it holds in every realm.
import { hasOwn } from '@dashlet/tag';
import { isNative } from './native.js';
import { ownValue } from './own.js';

/** Built-ins define their members as not enumerable. A user who borrows one assigns it, and it is then enumerable. */
function isHidden(owner: object, key: PropertyKey): boolean {
  return Object.getOwnPropertyDescriptor(owner, key)?.enumerable === false;
}

/** The global of a name, unless a script made it. */
function hostGlobal(name: unknown): unknown {
  return typeof name === 'string' && isHidden(globalThis, name) ? Reflect.get(globalThis, name) : undefined;
}

function isIntrinsicFunction(value: unknown): value is Function {
  if (typeof value !== 'function') return false;
  if (isNative(value)) return true;
  // Hosts write some globals in JavaScript, such as Node's URL. A proxy of a class has that class's prototype.
  const host = hostGlobal(ownValue(value, 'name'));
  return (
    typeof host === 'function' && (host === value || (!!host.prototype && host.prototype === value.prototype))
  );
}

function isClassPrototype(value: object): boolean {
  const constructor = ownValue(value, 'constructor');
  return isIntrinsicFunction(constructor) && constructor.prototype === value;
}

/** The prototypes behind all iterators have no constructor and no label, only a method named for its symbol. */
function isIteratorRoot(value: object, key: symbol): boolean {
  const method = ownValue(value, key);
  return isHidden(value, key) && isIntrinsicFunction(method) && method.name.startsWith('[Symbol.');
}

/**
 * Namespaces such as Math, and the prototypes of iterators, have a label that is read-only yet configurable. Users
 * label their objects in the same way, so the members have to be a built-in's too.
 */
function isLabelledIntrinsic(value: object): boolean {
  const {
    value: label,
    writable,
    configurable,
  } = Object.getOwnPropertyDescriptor(value, Symbol.toStringTag)!;
  if (writable !== false || !configurable || typeof label !== 'string') return false;
  const host = hostGlobal(label);
  if (host === value || (label.endsWith(' Iterator') && hasOwn(value, 'next'))) return true;
  // The members of a host's namespace, such as another realm's console, are enumerable.
  return Reflect.ownKeys(value).some(
    (key) => (host || isHidden(value, key)) && isNative(ownValue(value, key)),
  );
}

function isForeignGlobal(value: object): boolean {
  return (
    !(value instanceof Object) &&
    hasOwn(value, 'globalThis') &&
    isHidden(value, 'globalThis') &&
    (value as typeof globalThis).globalThis === value
  );
}

/** Whether an object is a built-in function, constructor, prototype or namespace, or the global object. */
export function isIntrinsic(value: object): boolean {
  if (Array.isArray(value)) return hasOwn(value, 'constructor') && isClassPrototype(value);
  if (typeof value === 'function') return isIntrinsicFunction(value) || isClassPrototype(value);
  return (
    (hasOwn(value, 'constructor') && isClassPrototype(value)) ||
    (hasOwn(value, Symbol.iterator) && isIteratorRoot(value, Symbol.iterator)) ||
    (hasOwn(value, Symbol.asyncIterator) && isIteratorRoot(value, Symbol.asyncIterator)) ||
    (hasOwn(value, Symbol.toStringTag) && isLabelledIntrinsic(value)) ||
    value === globalThis ||
    isForeignGlobal(value)
  );
}

/** Whether an object for which `isIntrinsic` holds is a prototype. Each has one of these keys, and no namespace does. */
export function isIntrinsicPrototype(intrinsic: object): boolean {
  return ['constructor', 'next', Symbol.iterator, Symbol.asyncIterator].some((key) => hasOwn(intrinsic, key));
}
