/**
 * Parses, reads and writes property paths, and holds the one guard against prototype pollution.
 */
export type { NextSteps } from './completions.js';
export { addKey, defineKey } from './define.js';
export { isInheritedLink, isLink, isProtected, isShared, stepInto, straysToBuiltIn } from './guard.js';
export { hasOwn } from '@dashlet/tag';
export { toKey, toKeys, toParts, type Key } from './parts.js';
export { parsePath } from './parse.js';
export { changeKey, isUnchanged, mergeKey, writeKey } from './property.js';
export { hasPath, readKeys, readPath } from './read.js';
export { settleRefusal } from './refusal.js';
export { removePath, type Removal } from './remove.js';
export type {
  CurrentAt,
  Loose,
  Open,
  OrExpected,
  OrLoose,
  Path,
  Settled,
  StepCustomizer,
  Trusted,
  Updater,
  ValueAt,
} from './types.js';
export { containerFor, updatePath, writePath } from './write.js';
