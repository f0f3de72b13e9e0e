/**
 * Rebuilds nested data with other leaves or fewer keys, at any depth and through cycles.
 */
export { rebuild, type RebuildRules } from './rebuild.js';
export type { IsOpaque } from './types.js';
