import { rearranged, type AnyFunction, type Drop, type Prefix } from '@dashlet/call';

type Defaulted<P extends unknown[], Defaults> = Defaults extends [unknown, ...infer Rest]
  ? [P[0] | null | undefined, ...Defaulted<Drop<P, [unknown]>, Rest>]
  : [];

/** Defaulted parameters may be left out only where no required one follows. */
type Lenient<Head extends unknown[], Rest extends unknown[]> = [] extends Rest
  ? [...Partial<Head>, ...Rest]
  : [...Head, ...Rest];

/**
 * Makes a function that replaces `null`, `undefined` and missing arguments with defaults.
 *
 * @param fn The function to shield from missing values.
 * @param defaults The stand-in for each position, from the first. Later arguments pass as they are.
 * @returns A function that calls `fn` with the gaps filled.
 * @see defaultTo, partial, defaults
 * @keywords default arguments, null safe function, fnil
 * @example
 * const page = fnull((number, size) => `${number}/${size}`, 1, 20);
 * page(null, 50); // => '1/50'
 * page(0); // => '0/20'
 */
export function fnull<P extends unknown[], Defaults extends Prefix<P>, Result>(
  fn: (...args: P) => Result,
  ...defaults: Defaults
): (...args: Lenient<Defaulted<P, Defaults>, Drop<P, Defaults>>) => Result;
export function fnull(fn: AnyFunction, ...defaults: unknown[]): AnyFunction {
  return rearranged(fn, (args) => {
    for (let index = 0; index < defaults.length; index++) args[index] ??= defaults[index];
    return args;
  });
}
