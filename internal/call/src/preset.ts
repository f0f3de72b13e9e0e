import { mergeArguments } from './merge.js';
import { findSlots } from './placeholder.js';

type Arrange = (args: unknown[]) => unknown[];

function preset(held: unknown[], placeholder: unknown, holdsLast: boolean): Arrange {
  const slots = findSlots(held, placeholder);
  for (const slot of slots) held[slot] = undefined;
  return (args) => mergeArguments(held, slots, args, holdsLast);
}

/** A function that puts `held`, which it takes over, before a call's arguments. Unfilled slots are `undefined`. */
export function presetFirst(held: unknown[], placeholder: unknown): Arrange {
  return preset(held, placeholder, false);
}

/** A function that puts `held`, which it takes over, after a call's arguments. Unfilled slots are `undefined`. */
export function presetLast(held: unknown[], placeholder: unknown): Arrange {
  return preset(held, placeholder, true);
}
