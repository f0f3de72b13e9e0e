/**
 * Makes a detector that tells when its input turns from falsy to truthy.
 *
 * @param [initial] What stands for the input before the first. By default, false.
 * @returns A function to call with each input in turn. It gives `true` for a truthy one that follows a falsy one.
 * @see falling, once
 * @keywords rising edge, detect turn on, false to true transition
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
