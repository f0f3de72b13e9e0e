import type { AnyFunction } from '@dashlet/call';
import { keysOf } from '@dashlet/collection';
import { writeKey } from '@dashlet/path';
import { isObject } from '@dashlet/tag';
import { toWrapperMethod } from './wrapperMethod.js';

export interface MixinOptions {
  /** Whether the methods added to a function's prototype return a wrapper again. On by default. */
  chain?: boolean | undefined;
}

type FunctionsOf<Source> = { [K in keyof Source as Source[K] extends AnyFunction ? K : never]: Source[K] };

function functionNames(source: unknown): string[] {
  return keysOf(source).filter((name) => typeof (source as Record<string, unknown>)[name] === 'function');
}

function addFunctions(target: unknown, source: unknown, options: unknown): unknown {
  const chains = !isObject(options) || !('chain' in options) || !!options.chain;
  // Read once: a function named `prototype` must not redirect the writes that follow it.
  const prototype: unknown = typeof target === 'function' && target.prototype;
  for (const name of functionNames(source)) {
    const fn = (source as Record<string, AnyFunction>)[name];
    if (target == null) throw new TypeError(`Cannot mix "${name}" into ${target}`);
    writeKey(target, name, fn);
    if (isObject(prototype)) writeKey(prototype, name, toWrapperMethod(target as AnyFunction, fn, chains));
  }
  return target;
}

/** In `module.mixin(source)` the receiver is this package's own module, in either format, and no target. */
function isTarget(receiver: unknown): boolean {
  return isObject(receiver) && receiver !== mixin && Reflect.get(receiver, Symbol.toStringTag) !== 'Module';
}

/**
 * Copies the own enumerable functions of a source onto a target.
 *
 * A target that is a function is taken for a wrapper: its prototype gets each function too, as a method that passes
 * `this.value()` first. To extend the whole library, use the `mixin` of the `dashlet` package.
 *
 * @param [target] The object or function that is changed. By default, the object that `mixin` is called on.
 * @param source An object with the functions to copy. Its other properties are ignored.
 * @param [options] Settings for a target that is a function.
 * @param [options.chain] Whether the methods added to its prototype wrap their result again. By default, true.
 * @returns The target.
 * @see assign, functions, bindAll
 * @keywords add methods, extend with functions, plugin
 * @example
 * mixin({}, { half: (n) => n / 2 }).half(8); // => 4
 * class Box {
 *   constructor(content) { this.value = () => content; }
 * }
 * mixin(Box, { half: (n) => n / 2 });
 * new Box(8).half().half().value(); // => 2
 * mixin({ half: (n) => n / 2 }); // throws TypeError
 */
export function mixin<This extends object, Source extends object>(
  this: This,
  source: Source,
  options?: MixinOptions,
): This & FunctionsOf<Source>;
export function mixin<Target extends object, Source extends object>(
  target: Target,
  source: Source,
  options?: MixinOptions,
): Target & FunctionsOf<Source>;
export function mixin(this: unknown, first: unknown, second?: unknown, third?: unknown): unknown {
  // An object that has keys and no functions is the options.
  const secondIsSource =
    isObject(second) && (functionNames(second).length > 0 || keysOf(second).length === 0);
  if (secondIsSource || third != null) return addFunctions(first, second, third);
  if (isTarget(this)) return addFunctions(this, first, second);
  throw new TypeError(
    'mixin has no target: call mixin(target, source), or extend the whole library with the mixin of "dashlet"',
  );
}
