type Opaque = Function | Date | RegExp | { readonly [Symbol.toStringTag]: string };

/** Whether `T`, which is no array, Map or Set, is a leaf: a primitive, a function or a built-in such as a Date. */
export type IsOpaque<T> = T extends Opaque
  ? true
  : T extends object
    ? // Any record with a name and a message passes for an Error, so the stack has to tell them apart.
      [T, 'stack'] extends [Error, keyof T]
      ? true
      : false
    : true;
