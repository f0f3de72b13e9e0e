import { isObject } from '@dashlet/tag';
import { fill } from './fill.js';
import { isLiteral, keepMatchDetails, shellOf } from './shell.js';

type Fields = Record<PropertyKey, unknown>;

/** One deep copy in progress. */
interface Job {
  copies: Map<object, object>;
  /** Shells found too deep to fill by recursion, each after its source. */
  postponed: [source: object, copy: object][];
}

const DEEPEST_RECURSION = 100;

function copyArray(source: unknown[], job: Job, depth: number): unknown[] {
  const copy = keepMatchDetails(source, [...source]);
  job.copies.set(source, copy);
  for (let index = 0; index < copy.length; index++) {
    const item = copy[index];
    if (typeof item === 'object' && item !== null) copy[index] = copyObject(item, job, depth);
  }
  return copy;
}

function copyLiteral(source: object, job: Job, depth: number): object {
  // Spreading defines each key, so that `__proto__` is an own key by the time it is assigned to.
  const copy: Fields = { ...source };
  job.copies.set(source, copy);
  for (const key in copy) {
    const item = copy[key];
    if (typeof item === 'object' && item !== null && Object.prototype.hasOwnProperty.call(copy, key)) {
      copy[key] = copyObject(item, job, depth);
    }
  }
  for (const key of Object.getOwnPropertySymbols(copy)) copy[key] = copyChild(copy[key], job, depth);
  return copy;
}

function fillShell(source: object, copy: object, job: Job, depth: number): object {
  const filling = fill(source, copy, false);
  let step = filling.next();
  while (!step.done) step = filling.next(copyChild(step.value[0], job, depth));
  return copy;
}

function copyChild(value: unknown, job: Job, depth: number): unknown {
  return typeof value === 'object' && value !== null ? copyObject(value, job, depth) : value;
}

function copyObject(source: object, job: Job, depth: number): object {
  const known = job.copies.get(source);
  if (known) return known;
  if (depth < DEEPEST_RECURSION) {
    if (Array.isArray(source) && source.constructor === Array) return copyArray(source, job, depth + 1);
    if (isLiteral(source)) return copyLiteral(source, job, depth + 1);
  }
  const copy = shellOf(source, true, depth === 0);
  if (!copy || copy === source) return copy ?? (depth === 0 ? {} : source);
  job.copies.set(source, copy);
  if (depth < DEEPEST_RECURSION) return fillShell(source, copy, job, depth + 1);
  job.postponed.push([source, copy]);
  return copy;
}

/** Copies a value and everything in it. It recurses to a fixed depth and goes on from a list, so any depth works. */
export function copyDeep<T>(value: T): T {
  if (!isObject(value)) return value;
  const job: Job = { copies: new Map(), postponed: [] };
  const copy = copyObject(value, job, 0);
  for (let next; (next = job.postponed.pop()); ) fillShell(next[0], next[1], job, 1);
  return copy as T;
}
