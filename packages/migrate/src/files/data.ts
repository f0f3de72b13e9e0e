import { Refusal } from '../refusal.js';
import type { Text } from './read.js';

const MOST_DEPTH = 100;
const MOST_GROWTH = 4;
const LEAST_ALLOWANCE = 100_000;

/** An object parsed from JSON or YAML, not yet checked. */
export type Data = Record<string, unknown>;

export function isData(value: unknown): value is Data {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** The value as an object. A missing one counts as empty, and `where` names it if it is anything else. */
export function dataOf(value: unknown, where: string): Data {
  if (isData(value)) return value;
  if (value == null) return {};
  throw new Refusal(`${where} should be an object`);
}

export function stringOf(value: unknown, where: string): string {
  if (typeof value === 'string') return value;
  throw new Refusal(`${where} should be a string`);
}

/** A string or a number as text, and anything else as `''`. */
export function textOf(value: unknown): string {
  return typeof value === 'string' || typeof value === 'number' ? String(value) : '';
}

/**
 * Refuses a parsed file that could not be walked quickly: one that is nested too deeply, or whose YAML aliases
 * refer to themselves or multiply it far beyond the length of its text.
 */
export function requireModest(value: unknown, { path, text }: Text): void {
  let allowance = MOST_GROWTH * text.length + LEAST_ALLOWANCE;
  const walk = (current: unknown, depth: number): void => {
    allowance -= typeof current === 'string' ? current.length + 1 : 1;
    if (allowance < 0) throw new Refusal(`${path} has aliases that expand to too much data`);
    if (typeof current !== 'object' || current === null) return;
    if (depth === MOST_DEPTH) {
      const otherCause = /\.json$|bun\.lock$/.test(path) ? '' : ', or has an alias inside itself';
      throw new Refusal(`${path} is nested more than ${MOST_DEPTH} levels deep${otherCause}`);
    }
    for (const inner of Object.values(current)) walk(inner, depth + 1);
  };
  walk(value, 0);
}

export function valueAt(data: unknown, path: readonly string[]): unknown {
  return path.reduce((value, key) => (isData(value) ? value[key] : undefined), data);
}

/** The value, inside one object for each key. */
export function nested(path: readonly string[], value: string): unknown {
  return path.reduceRight<unknown>((inner, key) => ({ [key]: inner }), value);
}
