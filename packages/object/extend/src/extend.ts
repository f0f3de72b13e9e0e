import { assignIn } from 'dashlet.assignin';

/**
 * Copies the own and inherited enumerable string keys of each source to an object. Another name for `assignIn`.
 *
 * @param object The target, which is changed in place.
 * @param sources The objects whose own and inherited keys are copied. Later ones win.
 * @returns The same object.
 * @see assignIn, assign, merge
 * @keywords extend object, shallow merge, jquery extend
 * @example
 * extend({ size: 12 }, Object.create({ font: 'serif' })); // => { size: 12, font: 'serif' }
 */
export const extend: typeof assignIn = assignIn;
