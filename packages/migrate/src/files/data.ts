import { Refusal } from '../refusal.js';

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

export function valueAt(data: unknown, path: readonly string[]): unknown {
  return path.reduce((value, key) => (isData(value) ? value[key] : undefined), data);
}

/** The value, inside one object for each key. */
export function nested(path: readonly string[], value: string): unknown {
  return path.reduceRight<unknown>((inner, key) => ({ [key]: inner }), value);
}
