import { keysOf, symbolsOf } from '@dashlet/collection';
import { writeKey } from '@dashlet/path';
import { isObject, tagOf } from '@dashlet/tag';
import { fill, type Filling } from './fill.js';
import { keepMatchDetails, shellOf } from './shell.js';

/** Gives what stands for a value in the copy, or `undefined` to have the value copied as usual. */
// oxlint-disable-next-line typescript/no-explicit-any -- a customizer meets values from any depth, and narrows them itself
export type CopyCustomizer = (value: any, ...context: any[]) => unknown;

/** Fills an array or object with the very same children, and tells whether it was one. */
function shareChildren(source: object, copy: object): boolean {
  if (Array.isArray(source)) {
    for (let index = 0; index < source.length; index++) (copy as unknown[])[index] = source[index];
    return true;
  }
  if (!/^\[object (?:Object|Arguments|(?:Generator)?Function)\]/.test(tagOf(source))) return false;
  for (const key of [...keysOf(source), ...symbolsOf(source)]) {
    writeKey(copy, key, (source as Record<PropertyKey, unknown>)[key]);
  }
  return true;
}

/**
 * The general copy, which asks a customizer about each value, parents first. It keeps a stack of its own, so any
 * depth works. As in lodash, a shallow copy of a Set or Map holds shallow copies of the values.
 */
export function copyWith(root: unknown, deep: boolean, customizer?: CopyCustomizer): unknown {
  const copies = new Map<unknown, unknown>();
  const frames: { source: object; copy: object; filling: Filling }[] = [];

  /** Gives the copy of a value, and pushes the frame that will fill it. */
  function open(source: unknown, key?: unknown, parent?: object): unknown {
    const answer = parent ? customizer?.(source, key, parent, copies) : customizer?.(source);
    if (answer !== undefined) return answer;
    if (!isObject(source)) return source;
    if (copies.has(source)) return copies.get(source);
    const copy = shellOf(source, deep, !parent);
    if (!copy || copy === source) return copy ?? (parent ? source : {});
    if (!deep && shareChildren(source, copy)) return copy;
    copies.set(source, copy);
    frames.push({ source, copy, filling: fill(source, copy, customizer !== undefined, true) });
    return copy;
  }

  let result = open(root);
  while (frames.length > 0) {
    const { source, copy, filling } = frames[frames.length - 1];
    const step = filling.next(result);
    if (step.done) frames.pop();
    result = step.done ? copy : open(step.value[0], step.value[1], source);
  }
  return result;
}

/** Copies a value, sharing its children. */
export function copyShallow(value: unknown): unknown {
  if (!isObject(value)) return value;
  if (Object.getPrototypeOf(value) === Object.prototype && !(Symbol.toStringTag in value))
    return { ...value };
  if (!Array.isArray(value) || value.constructor !== Array) return copyWith(value, false);
  return keepMatchDetails(value, [...value]);
}
