// A deep copy with no customizer. It recurses, and puts off filling the copies that lie too deep for the call stack.
import { symbolsOf } from '@dashlet/collection';
import { writeKey } from '@dashlet/path';
import { isObject, isObjectLike, isRecord, kindOf } from '@dashlet/tag';
import { hasMembers, namesOf } from './children.js';
import { Ledger } from './ledger.js';
import { keepMatchDetails, shellOf } from './shell.js';

type Fields = Record<PropertyKey, unknown>;

const DEEPEST_RECURSION = 500;

/** One copy in progress. */
interface Job {
  /** Whether properties with symbol keys are copied. */
  withSymbols: boolean;
  copies: Ledger;
  /** The shells that have yet to be filled, each after its source. */
  unfilled: [source: object, copy: object][];
}

function fillArray(source: unknown[], copy: unknown[], job: Job, depth: number): void {
  for (let index = 0; index < source.length; index++) copy[index] = copyChild(source[index], job, depth);
}

/** The short path for object literals: `for…in` reads their values by position. */
function fillRecord(source: Fields, copy: object, job: Job, depth: number): void {
  for (const key in source) {
    if (Object.prototype.hasOwnProperty.call(source, key))
      writeKey(copy, key, copyChild(source[key], job, depth));
  }
  if (job.withSymbols) {
    for (const key of symbolsOf(source)) writeKey(copy, key, copyChild(source[key], job, depth));
  }
}

function fill(source: object, copy: object, kind: string, job: Job, depth: number): void {
  if (Array.isArray(source)) return fillArray(source, copy as unknown[], job, depth);
  if (hasMembers(source, copy, kind)) {
    source.forEach((member, key) => {
      if (kind === 'Set') (copy as Set<unknown>).add(copyChild(member, job, depth));
      else (copy as typeof source).set(key, copyChild(member, job, depth));
    });
  }
  for (const key of namesOf(source, copy, kind, job.withSymbols)) {
    writeKey(copy, key, copyChild((source as Fields)[key], job, depth));
  }
}

function copyChild(child: unknown, job: Job, depth: number): unknown {
  return isObjectLike(child) ? copyObject(child, job, depth + 1) : child;
}

function copyObject(source: object, job: Job, depth: number): object {
  const known = job.copies.get(source);
  if (known) return known;
  const isList = Array.isArray(source) && source.constructor === Array;
  const kind = isList || isRecord(source) ? '' : kindOf(source);
  const copy = kind ? shellOf(source, kind, true) : isList ? keepMatchDetails(source, [...source]) : {};
  if (copy === source || !copy) return copy ?? (depth === 0 ? {} : source);
  job.copies.set(source, copy);
  if (depth > DEEPEST_RECURSION) job.unfilled.push([source, copy]);
  else if (isList) fillArray(copy as unknown[], copy as unknown[], job, depth);
  else if (kind) fill(source, copy, kind, job, depth);
  else fillRecord(source as Fields, copy, job, depth);
  return copy;
}

function copyAll<T>(value: T, withSymbols: boolean): T {
  if (!isObject(value)) return value;
  const job: Job = { withSymbols, copies: new Ledger(), unfilled: [] };
  const result = copyObject(value, job, 0);
  for (const [source, copy] of job.unfilled) fill(source, copy, kindOf(source), job, 0);
  return result as T;
}

/** Copies a value and everything in it. */
export function copyDeep<T>(value: T): T {
  return copyAll(value, true);
}

/** Copies a pattern that a function will keep. As in lodash, its symbol keys are left out at every level. */
export function copyPattern<T>(pattern: T): T {
  return copyAll(pattern, false);
}
