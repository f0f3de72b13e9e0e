import { assignIn } from 'dashlet.assignin';

/**
 * Copies the own and inherited enumerable string keys of each source to an object. Another name for `assignIn`.
 *
 * @example
 * extend({ size: 12 }, Object.create({ font: 'serif' })); // => { size: 12, font: 'serif' }
 */
export const extend: typeof assignIn = assignIn;
