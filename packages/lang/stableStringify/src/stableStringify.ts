import { optionsIn, refuse } from '@dashlet/check';

export interface StringifyOptions {
  /** The indent: a number of spaces, or a string. By default, there is none, and the text is one line. */
  space?: number | string | undefined;
}

type Fields = Record<string | number, unknown>;

/** An array or object that is being written. */
interface Frame {
  /** The value and key that it was found as, before any `toJSON`. */
  found: unknown;
  foundAt: string | number;
  source: Fields;
  /** An array has none. */
  keys: string[] | undefined;
  size: number;
  done: number;
  isEmpty: boolean;
  /** The line break and indent before each entry. */
  margin: string;
}

// oxlint-disable-next-line no-control-regex -- JSON escapes these characters.
const NEEDS_ESCAPE = /["\\\0-\x1f\ud800-\udfff]/;
const BOXED = /^\[object (?:Number|String|Boolean|BigInt)]$/;

function quote(text: string): string {
  return NEEDS_ESCAPE.test(text) ? JSON.stringify(text) : `"${text}"`;
}

function applyToJSON(value: unknown, key: string | number): unknown {
  if (
    value === null ||
    (typeof value !== 'object' && typeof value !== 'function' && typeof value !== 'bigint')
  ) {
    return value;
  }
  const { toJSON } = value as { toJSON?: unknown };
  return typeof toJSON === 'function' ? toJSON.call(value, String(key)) : value;
}

/** Whether JSON writes a value as an array or an object. */
function hasEntries(value: unknown): value is Fields {
  if (typeof value !== 'object' || value === null) return false;
  if (Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype) return true;
  const { isRawJSON } = JSON as { isRawJSON?: (value: unknown) => boolean };
  return !BOXED.test(Object.prototype.toString.call(value)) && !isRawJSON?.(value);
}

function leafText(value: unknown): string | undefined {
  if (typeof value === 'string') return quote(value);
  if (typeof value === 'number') return Number.isFinite(value) ? `${value}` : 'null';
  return typeof value === 'boolean' || value === null ? `${value}` : JSON.stringify(value);
}

/**
 * Writes a value as JSON with the keys of every object sorted as text, so that equal data gives equal text.
 *
 * In all else it does what `JSON.stringify` does: it calls `toJSON`, leaves out `undefined` and functions, and throws
 * a TypeError for a bigint or a circular value. Any depth works.
 *
 * @param value The data to write.
 * @param [options] How to lay the text out.
 * @param [options.space] The indent, as for `JSON.stringify`: a number of spaces, or a string. By default, there is
 * none, and the text is one line.
 * @returns The JSON text, or `undefined` for a value that JSON has no text for.
 * @see sortKeys, stringify, isEqual
 * @keywords deterministic json, canonical json, cache key, hash an object, sorted keys
 * @example
 * stableStringify({ b: [{ y: 1, x: 2 }], a: null }); // => '{"a":null,"b":[{"x":2,"y":1}]}'
 * stableStringify({ 9: 0, 10: 0 }, { space: 1 }); // => '{\n "10": 0,\n "9": 0\n}'
 */
export function stableStringify<T extends {} | null>(value: T, options?: StringifyOptions): string;
export function stableStringify(value: unknown, options?: StringifyOptions): string | undefined;
export function stableStringify(value: {} | null): string;
export function stableStringify(
  value: unknown,
  options?: StringifyOptions,
  guard?: unknown,
): string | undefined {
  const { space = '' } = optionsIn(options, guard);
  if (typeof space !== 'string' && typeof space !== 'number') refuse('space', 'a number or a string', space);
  const indent =
    typeof space === 'string' ? space.slice(0, 10) : ' '.repeat(Math.max(0, Math.min(space, 10)));
  const colon = indent ? ': ' : ':';
  const firstMargin = indent ? '\n' : '';
  const stack: Frame[] = [];

  /** The text of a leaf, or the bracket that opens an array or object. */
  function begin(found: unknown, foundAt: string | number, outerMargin: string): string | undefined {
    const source = applyToJSON(found, foundAt);
    if (!hasEntries(source)) return leafText(source);
    // An endless descent repeats itself, so sooner or later it meets what it met at half its depth.
    const earlier = stack[stack.length >> 1];
    if (earlier && earlier.found === found && earlier.foundAt === foundAt) {
      throw new TypeError('Cannot write a circular value as JSON');
    }
    const keys = Array.isArray(source) ? undefined : Object.keys(source).sort();
    const size = (keys ?? source).length as number;
    stack.push({ found, foundAt, source, keys, size, done: 0, isEmpty: true, margin: outerMargin + indent });
    return keys ? '{' : '[';
  }

  let text = begin(value, '', firstMargin);
  while (stack.length > 0) {
    const frame = stack[stack.length - 1];
    const { keys, margin } = frame;
    if (frame.done === frame.size) {
      stack.pop();
      if (indent && !frame.isEmpty) text += stack[stack.length - 1]?.margin ?? firstMargin;
      text += keys ? '}' : ']';
      continue;
    }
    const key = keys ? keys[frame.done++] : frame.done++;
    const entry = begin(frame.source[key], key, margin);
    if (keys && entry === undefined) continue;
    text +=
      (frame.isEmpty ? margin : ',' + margin) +
      (keys ? quote(key as string) + colon + entry : (entry ?? 'null'));
    frame.isEmpty = false;
  }
  return text;
}
