/**
 * Tells the engine that a library has all its methods. V8 holds an object with so many as a hash table, and then looks
 * one up on each call and inlines none. It gives a prototype in use a fixed layout, which makes `_.last(list)` three
 * times as fast. Methods can still be added and replaced.
 */
export function settleLibrary<Library extends object>(library: Library): Library {
  for (const _ in Object.create(library)) break;
  return library;
}
