// The short path of a deep copy, for data such as JSON gives. Whatever else it meets goes to the general path.
import { symbolsOf } from '@dashlet/collection';
import { writeKey } from '@dashlet/path';
import { isObjectLike, isRecord } from '@dashlet/tag';
import { copyAny, type Job } from './copyWith.js';
import { Ledger } from './ledger.js';
import { keepMatchDetails } from './shell.js';

type Fields = Record<PropertyKey, unknown>;

const DEEPEST_RECURSION = 100;

function copyArray(source: unknown[], job: Job, depth: number): unknown[] {
  const copy = keepMatchDetails(source, [...source]);
  job.copies.set(source, copy);
  for (let index = 0; index < copy.length; index++) {
    const item = copy[index];
    if (isObjectLike(item)) copy[index] = copyObject(item, job, depth + 1);
  }
  return copy;
}

function copyRecord(source: Fields, job: Job, depth: number): Fields {
  const copy = {};
  job.copies.set(source, copy);
  for (const key in source) {
    if (!Object.prototype.hasOwnProperty.call(source, key)) continue;
    const child = source[key];
    writeKey(copy, key, isObjectLike(child) ? copyObject(child, job, depth + 1) : child);
  }
  if (job.withSymbols) {
    for (const key of symbolsOf(source)) writeKey(copy, key, copyAny(source[key], job, false));
  }
  return copy;
}

function copyObject(source: object, job: Job, depth: number): unknown {
  if (depth < DEEPEST_RECURSION) {
    if (!Array.isArray(source)) {
      if (isRecord(source)) return job.copies.get(source) ?? copyRecord(source, job, depth);
    } else if (source.constructor === Array) {
      return job.copies.get(source) ?? copyArray(source, job, depth);
    }
  }
  return copyAny(source, job, depth === 0);
}

function copyAll<T>(value: T, withSymbols: boolean): T {
  const job: Job = { deep: true, withSymbols, customizer: undefined, copies: new Ledger() };
  return (isObjectLike(value) ? copyObject(value, job, 0) : copyAny(value, job, true)) as T;
}

/** Copies a value and everything in it. */
export function copyDeep<T>(value: T): T {
  return copyAll(value, true);
}

/** Copies a pattern that a function will keep. As in lodash, its symbol keys are left out at every level. */
export function copyPattern<T>(pattern: T): T {
  return copyAll(pattern, false);
}
