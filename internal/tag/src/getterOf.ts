import { hasOwn } from './hasOwn.js';

/** The getter of a built-in class's property. Calling it takes less time than `Reflect.get` with a receiver. */
export function getterOf(Kind: Function, key: string): (this: unknown) => unknown {
  let owner = Kind.prototype;
  // A shim may have put a subclass in the global.
  while (!hasOwn(owner, key)) owner = Object.getPrototypeOf(owner);
  return Object.getOwnPropertyDescriptor(owner, key)!.get!;
}
