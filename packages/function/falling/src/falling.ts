import { rising } from 'dashlet.rising';

/**
 * Makes a detector that gives `true` when its input turns from truthy to falsy. `initial` stands for the input before
 * the first.
 *
 * @example
 * [1, 0, 0, 1, 0].map(falling()); // => [false, true, false, false, true]
 */
export function falling(initial: unknown = true): (input: unknown) => boolean {
  const turnsOff = rising(!initial);
  return (input) => turnsOff(!input);
}
