import { rising } from 'dashlet.rising';

/**
 * Makes a detector that tells when its input turns from truthy to falsy.
 *
 * @param [initial] What stands for the input before the first. By default, true.
 * @returns A function to call with each input in turn. It gives `true` for a falsy one that follows a truthy one.
 * @see rising, once
 * @keywords falling edge, detect turn off, true to false transition
 * @example
 * [1, 0, 0, 1, 0].map(falling()); // => [false, true, false, false, true]
 */
export function falling(initial: unknown = true): (input: unknown) => boolean {
  const turnsOff = rising(!initial);
  return (input) => turnsOff(!input);
}
