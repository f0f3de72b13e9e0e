// The step into two containers, which is where depth, cycles and shared children are dealt with.
import { after } from './sequels.js';
import type { Comparer, Comparison, Verdict } from './types.js';

/** This many levels are compared before the call stack is emptied, and searched before a Map is kept. */
export const LEVELS = 32;

/** A verdict that took this many steps is remembered. Small trees take fewer, and so never pay for it. */
const STEPS = 500;
/** A customizer is asked along every route to a shared child, as in lodash, unless that threatens not to end. */
const STEPS_WITH_CUSTOMIZER = 10_000;

/** What a container is being compared with further out, if anything. */
export function partnerOf(container: unknown, { searched, deepPartners }: Comparison): unknown {
  let partner = deepPartners?.get(container);
  for (let frame = searched; frame && !partner; frame = frame.outer) {
    if (frame.a === container) partner = frame.b;
    else if (frame.b === container && !frame.isOneSided) partner = frame.a;
  }
  return partner;
}

/** Puts two containers on the path, or gives their verdict if it is known or they close a cycle. */
export function enter(
  a: object,
  b: object,
  unordered: boolean,
  comparison: Comparison,
  isOneSided = false,
): Verdict {
  const known = comparison.sawSharing && comparison.known?.[+unordered]?.get(a)?.get(b);
  if (known !== undefined) {
    // The verdicts around a shared child are worth remembering too.
    comparison.steps += STEPS_WITH_CUSTOMIZER;
    return known;
  }
  const outerA = partnerOf(a, comparison);
  const outerB = outerA && (isOneSided ? a : partnerOf(b, comparison));
  if (outerB) {
    comparison.sawCycle = true;
    return outerA === b && outerB === a;
  }
  comparison.frame = { a, b, isOneSided, steps: comparison.steps, outer: comparison.frame };
  if (++comparison.level <= LEVELS) comparison.searched = comparison.frame;
  return undefined;
}

/** Takes the innermost two containers off the path, and passes their verdict on. */
export function leave(unordered: boolean, comparison: Comparison, agree: boolean): boolean {
  const { a, b, steps, outer } = comparison.frame!;
  comparison.frame = outer;
  if (comparison.level-- <= LEVELS) comparison.searched = outer;
  // Verdicts from within a cycle rest on the hope that these two agree.
  if (!agree && comparison.sawCycle) comparison.known = undefined;
  if (comparison.steps - steps > (comparison.ask ? STEPS_WITH_CUSTOMIZER : STEPS)) {
    const known = ((comparison.known ??= [])[+unordered] ??= new Map());
    if (known.has(a)) comparison.sawSharing = true;
    // To notice sharing, one verdict in every so many steps is enough.
    if (!comparison.sawSharing) comparison.steps = steps;
    known.set(a, (known.get(a) ?? new Map()).set(b, agree));
  }
  return agree;
}

/** Compares two containers by `compareChildren`, at any depth. */
export function descend<T extends object>(
  a: T,
  b: T,
  unordered: boolean,
  comparison: Comparison,
  compareChildren: Comparer<T>,
  isOneSided?: boolean,
): Verdict {
  const early = enter(a, b, unordered, comparison, isOneSided);
  if (early !== undefined) return early;
  const { level } = comparison;
  const partners = level > LEVELS ? (comparison.deepPartners ??= new Map()) : undefined;
  const outerA = partners?.get(a);
  const outerB = partners?.get(b);
  partners?.set(a, b).set(b, isOneSided ? outerB : a);
  const start = (): Verdict => compareChildren(a, b, unordered, comparison);
  return after(comparison, level % LEVELS ? start() : after(comparison, undefined, start), (agree) => {
    partners?.set(a, outerA).set(b, outerB);
    return leave(unordered, comparison, agree);
  });
}
