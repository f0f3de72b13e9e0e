// The short path of a deep copy, for data such as JSON gives, and dates. Whatever else it meets goes to the general path.
import { symbolsOf } from '@dashlet/collection';
import { writeKey } from '@dashlet/path';
import { isObject, isObjectLike, isRecord, tagOf } from '@dashlet/tag';
import { copyAny, type Job } from './copyWith.js';
import { Ledger } from './ledger.js';
import { keepMatchDetails } from './shell.js';

type Fields = Record<PropertyKey, unknown>;

const DEEPEST_RECURSION = 100;

function isPlainDate(value: object): value is Fields {
  return value.constructor === Date && tagOf(value) === '[object Date]';
}

function copyArray(source: unknown[], job: Job, depth: number): unknown[] {
  const copy = keepMatchDetails(source, [...source]);
  job.copies.set(source, copy);
  for (let index = 0; index < copy.length; index++) {
    const item = copy[index];
    if (isObjectLike(item)) copy[index] = copyObject(item, job, depth + 1);
  }
  return copy;
}

function copyFields(source: Fields, copy: object, job: Job, depth: number): object {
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
  const known = job.copies.get(source);
  if (known) return known;
  if (depth < DEEPEST_RECURSION) {
    if (Array.isArray(source) && source.constructor === Array) return copyArray(source, job, depth);
    if (isRecord(source)) return copyFields(source, {}, job, depth);
    if (isPlainDate(source)) return copyFields(source, new Date(Number(source)), job, depth);
  }
  return copyAny(source, job, depth === 0);
}

function copyAll<T>(value: T, withSymbols: boolean): T {
  if (!isObject(value)) return value;
  return copyObject(value, { deep: true, withSymbols, customizer: undefined, copies: new Ledger() }, 0) as T;
}

/** Copies a value and everything in it. */
export function copyDeep<T>(value: T): T {
  return copyAll(value, true);
}

/** Copies a pattern that a function will keep. As in lodash, its symbol keys are left out at every level. */
export function copyPattern<T>(pattern: T): T {
  return copyAll(pattern, false);
}
