/**
 * Wraps a function so that its arguments are preset, collected over several calls or rearranged.
 */
export { curried, type Curried, type CurriedRight } from './curried.js';
export {
  assertFunction,
  callOrConstruct,
  callWith,
  isConstructing,
  rearranged,
  type AnyArguments,
  type AnyFunction,
  type Constructor,
} from './forward.js';
export type { Drop, DropLast, Prefix, Suffix, Take } from './parameters.js';
export { isOpen, PLACEHOLDER, type HasPlaceholder, type Placeholder } from './placeholder.js';
export { presetFirst, presetLast } from './preset.js';
export type { Slotted, Unfilled, UnfilledLast, WithPlaceholder } from './slots.js';
