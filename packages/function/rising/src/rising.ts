/**
 * Makes a detector that gives `true` when its input turns from falsy to truthy. `initial` stands for the input before
 * the first.
 *
 * @example
 * [0, 1, 1, 0, 1].map(rising()); // => [false, true, false, false, true]
 */
export function rising(initial: unknown = false): (input: unknown) => boolean {
  let wasOn = !!initial;
  return (input) => {
    const isEdge = !wasOn && !!input;
    wasOn = !!input;
    return isEdge;
  };
}
