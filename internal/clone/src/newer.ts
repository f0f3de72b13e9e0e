// The kinds that lodash does not copy. It runs none of their code, so copying them must not fail where it succeeds.
import { hasOwn, type TypedArray } from '@dashlet/tag';
import { copyBytes } from './binary.js';

/**
 * A new instance of a value's class, made by the built-in constructor under it, since a subclass's own may take any
 * arguments. Only that one could make its `#private` fields, so a value that has any stands for its own copy.
 *
 * @param mark A key that the built-in class has on its prototype.
 */
function rebuild(value: object, mark: PropertyKey, ...args: unknown[]): object {
  let prototype = Object.getPrototypeOf(value);
  for (; !hasOwn(prototype, mark); prototype = Object.getPrototypeOf(prototype)) {
    if (String(prototype.constructor).includes('.#')) return value;
  }
  return Reflect.construct(prototype.constructor, args, value.constructor);
}

/** `shellOf`, for a URL, a boxed bigint, an array of bigints or a Temporal value. */
export function newerShellOf(value: object, kind: string, deep: boolean): object | undefined {
  try {
    if (kind === 'URL') {
      const { href } = value as { href?: unknown };
      const copy = rebuild(value, Symbol.toStringTag, href) as { href?: unknown };
      return href && copy.href === href ? copy : undefined;
    }
    if (kind === 'BigInt') return Object(BigInt.prototype.valueOf.call(value));
    if (/^Big\w+Array$/.test(kind)) {
      const { buffer, byteOffset, length } = value as TypedArray;
      return rebuild(value, 'BYTES_PER_ELEMENT', deep ? copyBytes(buffer) : buffer, byteOffset, length);
    }
  } catch {
    // It is a proxy, or only has the label.
  }
  return kind.startsWith('Temporal.') ? value : undefined;
}
