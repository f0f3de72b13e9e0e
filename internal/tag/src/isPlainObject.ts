/** Whether a prototype is the `Object.prototype` of some realm: each realm's `Object` prints the same. */
function isRootPrototype(prototype: object): boolean {
  const Kind: unknown = prototype.constructor;
  const print = Function.prototype.toString;
  const isObjectClass =
    Kind instanceof Function
      ? Kind === Object
      : typeof Kind === 'function' && print.call(Kind) === print.call(Object);
  return isObjectClass && Object.prototype.hasOwnProperty.call(prototype, 'constructor');
}

/** Whether a value is an object literal, from any realm, or has no prototype. */
export function isPlainObject(value: unknown): value is Record<PropertyKey, unknown> {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return false;
  const prototype = Object.getPrototypeOf(value);
  if (prototype !== Object.prototype && prototype !== null && !isRootPrototype(prototype)) return false;
  // `Math` and `arguments` have this prototype too. A label that was simply assigned is data, not a type.
  return (
    Object.prototype.toString.call(value) === '[object Object]' ||
    Object.getOwnPropertyDescriptor(value, Symbol.toStringTag)?.writable === true
  );
}

/**
 * Whether a value is an object literal of this realm that passes for nothing else, which is what short paths take.
 * It reads no named property: on objects of many shapes, each such read costs more than all of this.
 */
export function isRecord(value: unknown): value is Record<PropertyKey, unknown> {
  return (
    Object.prototype.toString.call(value) === '[object Object]' &&
    Object.getPrototypeOf(value) === Object.prototype &&
    !Object.prototype.hasOwnProperty.call(value, 'constructor')
  );
}
