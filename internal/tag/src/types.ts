// oxlint-disable typescript/no-explicit-any -- Only `any` can be cast to an interface or a class.

/**
 * For the type that a predicate narrows a `T` to. It adds nothing to a type that is known. A type parameter can be cast
 * to anything, and with this it still can once it is narrowed.
 */
export type Castable<T> = [unknown, any][[T] extends [unknown] ? 0 : 1];
