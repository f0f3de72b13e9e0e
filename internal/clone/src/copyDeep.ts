import { symbolsOf } from '@dashlet/collection';
import { writeKey } from '@dashlet/path';
import { isObject } from '@dashlet/tag';
import { fill } from './fill.js';
import { createLedger, findCopy, noteCopy, type Ledger } from './ledger.js';
import { emptyLike, keepMatchDetails, shellOf } from './shell.js';

type Fields = Record<PropertyKey, unknown>;

const DEEPEST_RECURSION = 100;

function copyChild(value: unknown, ledger: Ledger, depth: number): unknown {
  return typeof value === 'object' && value !== null ? copyObject(value, ledger, depth + 1) : value;
}

function copyArray(source: unknown[], ledger: Ledger, depth: number): unknown[] {
  const copy = keepMatchDetails(source, [...source]);
  noteCopy(ledger, source, copy);
  for (let index = 0; index < copy.length; index++) {
    const item = copy[index];
    if (typeof item === 'object' && item !== null) copy[index] = copyObject(item, ledger, depth + 1);
  }
  return copy;
}

function copyProperties(source: Fields, copy: object, ledger: Ledger, depth: number): void {
  for (const key in source) {
    if (Object.prototype.hasOwnProperty.call(source, key))
      writeKey(copy, key, copyChild(source[key], ledger, depth));
  }
  if (!ledger.withSymbols) return;
  for (const key of symbolsOf(source)) writeKey(copy, key, copyChild(source[key], ledger, depth));
}

function fillShell(source: object, copy: object, ledger: Ledger, depth: number): void {
  const filling = fill(source, copy, false, ledger.withSymbols);
  let step = filling.next();
  while (!step.done) step = filling.next(copyChild(step.value[0], ledger, depth));
}

/** The short path, for arrays, records and the commonest built-ins. Anything else gives `undefined`. */
function copyQuickly(source: object, ledger: Ledger, depth: number): object | undefined {
  const { constructor } = source;
  if (Array.isArray(source)) return constructor === Array ? copyArray(source, ledger, depth) : undefined;
  const tag = Object.prototype.toString.call(source);
  let copy: object;
  if (tag === '[object Object]' && constructor?.prototype !== source) {
    copy = noteCopy(ledger, source, emptyLike(source));
  } else if (tag === '[object Date]' && constructor === Date) {
    copy = noteCopy(ledger, source, new Date(Number(source)));
  } else if (tag === '[object Set]' && constructor === Set) {
    const set = (copy = noteCopy(ledger, source, new Set()));
    for (const item of source as Set<unknown>) set.add(copyChild(item, ledger, depth));
  } else if (tag === '[object Map]' && constructor === Map) {
    const map = (copy = noteCopy(ledger, source, new Map()));
    for (const [key, item] of source as Map<unknown, unknown>) map.set(key, copyChild(item, ledger, depth));
  } else {
    return undefined;
  }
  copyProperties(source as Fields, copy, ledger, depth);
  return copy;
}

function copyObject(source: object, ledger: Ledger, depth: number): object {
  const mayRecurse = depth < DEEPEST_RECURSION;
  const done = findCopy(ledger, source) ?? (mayRecurse && copyQuickly(source, ledger, depth));
  if (done) return done;
  const copy = shellOf(source, true, depth === 0);
  if (!copy || copy === source) return copy ?? (depth === 0 ? {} : source);
  noteCopy(ledger, source, copy);
  if (mayRecurse) fillShell(source, copy, ledger, depth);
  else (ledger.unfilled ??= []).push([source, copy]);
  return copy;
}

/** Recurses to a fixed depth and goes on from a list, so any depth works. */
function copyAll<T>(value: T, withSymbols: boolean): T {
  if (!isObject(value)) return value;
  const ledger = createLedger(withSymbols);
  const copy = copyObject(value, ledger, 0);
  // The loop also reaches the shells that are added while it runs.
  for (const [source, shell] of ledger.unfilled ?? []) fillShell(source, shell, ledger, 0);
  return copy as T;
}

/** Copies a value and everything in it. */
export function copyDeep<T>(value: T): T {
  return copyAll(value, true);
}

/** Copies a pattern that a function will keep. As in lodash, its symbol keys are left out at every level. */
export function copyPattern<T>(pattern: T): T {
  return copyAll(pattern, false);
}
