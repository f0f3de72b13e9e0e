import { isBuffer, isObjectLike, isTypedArray } from '@dashlet/tag';
import { compareKeyed, compareLists, compareObjects } from './containers.js';
import { contentOf, isSame, kindOf, unwrap } from './kinds.js';
import type { CompareCustomizer, Comparison, Fields, Steps, Verdict } from './types.js';

/** Two containers whose comparison is under way. */
interface Frame {
  steps: Steps;
  a: unknown;
  b: unknown;
  /** The partner that each had further out, to be put back. */
  outerA: unknown;
  outerB: unknown;
}

export function startComparison(partial: boolean, customizer?: CompareCustomizer): Comparison {
  return { partial, customizer, partners: new Map(), sawCycle: false };
}

function haveSameBytes(a: ArrayBufferLike, b: ArrayBufferLike): boolean {
  const bytes = new Uint8Array(b);
  return a.byteLength === b.byteLength && new Uint8Array(a).every((byte, index) => byte === bytes[index]);
}

/** The verdict on two values of one kind or, for containers, the steps that lead to it. */
function compareKind<T>(
  a: T,
  b: T,
  kind: string,
  unordered: boolean,
  comparison: Comparison,
): boolean | Steps {
  if (kind === 'Object') return compareObjects(a as Fields, b as Fields, unordered, comparison);
  if (Array.isArray(a) || isTypedArray(a)) {
    return (!isBuffer(a) || isBuffer(b)) && compareLists(a, b as unknown[], unordered, comparison, false);
  }
  if (kind === 'Set' || kind === 'Map') return compareKeyed(a, b, kind, comparison);
  if (kind === 'Error') {
    return (a as Error).name === (b as Error).name && (a as Error).message === (b as Error).message;
  }
  if (kind === 'ArrayBuffer') return haveSameBytes(a as ArrayBuffer, b as ArrayBuffer);
  if (kind === 'DataView') {
    const [x, y] = [a as DataView, b as DataView];
    return (
      x.byteOffset === y.byteOffset && x.byteLength === y.byteLength && haveSameBytes(x.buffer, y.buffer)
    );
  }
  return isSame(contentOf(a, kind), contentOf(b, kind));
}

/** The general comparison, which takes any values. It keeps a stack of its own, so any depth works. */
export function compare(first: unknown, second: unknown, comparison: Comparison): boolean {
  const { partners } = comparison;
  const frames: Frame[] = [];

  /** Gives the verdict on two values, or pushes the frame that will. */
  function open(left: unknown, right: unknown, unordered: boolean): boolean {
    if (left === right || left == null || right == null) return left === right;
    const a = unwrap(left);
    const b = unwrap(right);
    if (a === b || !(isObjectLike(a) || isObjectLike(b))) return isSame(a, b);
    const kind = kindOf(a);
    const steps = kind === kindOf(b) && compareKind(a, b, kind, unordered, comparison);
    if (typeof steps === 'boolean') return steps;

    // As in lodash, a cycle through a Set or Map is judged from the first value's side alone.
    const isOneSided = kind === 'Set' || kind === 'Map';
    const outerA = partners.get(a);
    const outerB = partners.get(b);
    if (outerA || outerB) comparison.sawCycle = true;
    if (outerA && (isOneSided || outerB)) return outerA === b && (isOneSided || outerB === a);
    partners.set(a, b);
    if (!isOneSided) partners.set(b, a);
    frames.push({ steps, a, b, outerA, outerB });
    return true;
  }

  function restore(container: unknown, partner: unknown): void {
    if (partner) partners.set(container, partner);
    else partners.delete(container);
  }

  let verdict = open(first, second, comparison.partial);
  while (frames.length > 0) {
    const { steps, a, b, outerA, outerB } = frames[frames.length - 1];
    const step = steps.next(verdict);
    if (step.done) {
      verdict = step.value;
      frames.pop();
      restore(a, outerA);
      restore(b, outerB);
    } else {
      verdict = open(step.value[0], step.value[1], step.value[2]);
    }
  }
  return verdict;
}

/** The general comparison of one branch, for a short path. A cycle can only be judged from the root. */
export function compareBranch(a: unknown, b: unknown, partial: boolean): Verdict {
  const comparison = startComparison(partial);
  const verdict = compare(a, b, comparison);
  return comparison.sawCycle ? undefined : verdict;
}
