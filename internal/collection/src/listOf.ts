/**
 * A new array of its arguments, for a loop that makes many small ones. Once a program has kept many arrays from one
 * literal, V8 makes the rest in its old generation, which was measured at 15 times the cost. It never does so here.
 */
export function listOf<Items extends unknown[]>(...items: Items): Items {
  return items;
}
