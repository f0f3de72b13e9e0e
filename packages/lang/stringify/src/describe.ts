import { keysOf, symbolsOf } from '@dashlet/collection';
import { isArguments, isObjectLike, isPlainObject, isTypedArray, kindOf } from '@dashlet/tag';

/** How a container is written: its parts in turn between two brackets. */
export interface Layout {
  opening: string;
  parts: ArrayLike<unknown>;
  /** Where the parts are keys and values by turns, what goes between the two. */
  pairing?: string;
  closing: string;
}

function describePrimitive(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return value.name ? `[Function ${value.name}]` : '[Function]';
  return Object.is(value, -0) ? '-0' : String(value);
}

function classNameOf(object: object, kind: string): string {
  const name: unknown = Object.getPrototypeOf(object)?.constructor?.name;
  return typeof name === 'string' && name !== '' && name !== 'Object' ? name : kind;
}

/** The primitive that sums up a built-in such as a Date, an error, a box or a URL, or `undefined` if none does. */
function gistOf(object: object, kind: string): unknown {
  if (kind === 'Object') return undefined;
  if (kind === 'Error') return String((object as Error).message);
  if (kind === 'Date') return (object as Date).toJSON() ?? NaN;
  if (/^(?:Boolean|Number|String|BigInt|Symbol)$/.test(kind)) return object.valueOf();
  const text = typeof object.toString === 'function' ? String(object) : undefined;
  return text === `[object ${kind}]` ? undefined : text;
}

function propertyLayout(object: object, opening: string): Layout {
  const parts: unknown[] = [];
  for (const key of [...keysOf(object), ...symbolsOf(object)]) {
    parts.push(key, (object as Record<PropertyKey, unknown>)[key]);
  }
  return { opening, parts, pairing: ': ', closing: '}' };
}

/** The text of a value that holds no others, or the layout of one that does. */
export function describe(value: unknown): string | Layout {
  if (!isObjectLike(value)) return describePrimitive(value);
  if (Array.isArray(value) || isArguments(value)) return { opening: '[', parts: value, closing: ']' };
  if (isPlainObject(value)) return propertyLayout(value, '{');
  const kind = kindOf(value);
  const name = classNameOf(value, kind);
  if (isTypedArray(value)) return { opening: `${name} [`, parts: value, closing: ']' };
  if (kind === 'RegExp') return String(value);
  if (kind === 'Set') return { opening: `${name} {`, parts: [...(value as Set<unknown>)], closing: '}' };
  if (kind === 'Map') {
    const parts = [...(value as Map<unknown, unknown>)].flat();
    return { opening: `${name} {`, parts, pairing: ' => ', closing: '}' };
  }
  const gist = gistOf(value, kind);
  if (gist === undefined || isObjectLike(gist)) return propertyLayout(value, `${name} {`);
  return `${name}(${describePrimitive(gist)})`;
}
