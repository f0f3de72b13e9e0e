import { forEach } from 'dashlet.foreach';

/**
 * Calls a function for each value of a collection: another name for `forEach`.
 *
 * @example
 * const lines = [];
 * each({ port: 80 }, (value, name) => lines.push(`${name}=${value}`));
 * lines; // => ['port=80']
 */
export const each: typeof forEach = forEach;
