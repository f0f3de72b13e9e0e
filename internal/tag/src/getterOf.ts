/** The getter of a built-in class's property. Calling it takes less time than `Reflect.get` with a receiver. */
export function getterOf(Kind: Function, key: string): (this: unknown) => unknown {
  return Object.getOwnPropertyDescriptor(Kind.prototype, key)!.get!;
}
