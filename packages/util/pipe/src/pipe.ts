import { checkFunction } from '@dashlet/check';

// oxlint-disable-next-line typescript/no-explicit-any -- past the last typed step, callers annotate as they see fit
type Loose = any;
type Step<In = Loose, Out = Loose> = (value: In) => Out;

/**
 * Passes a value through functions from left to right, each on the result of the one before.
 *
 * Types flow through up to twelve functions. A promise is passed on as it is, without being awaited.
 *
 * @param value What the first function gets.
 * @param fns The steps, each of which gets one argument.
 * @returns What the last function returns, or the value itself if there are none.
 * @see flow, thru, chain
 * @keywords pipeline, pipe operator, compose left to right, thread a value
 * @example
 * pipe(' 3,1,3 ', (text) => text.trim().split(','), uniq, (ids) => ids.map(Number)); // => [3, 1]
 */
export function pipe<T>(value: T): T;
export function pipe<T, A>(value: T, ...fns: [Step<T, A>]): A;
export function pipe<T, A, B>(value: T, ...fns: [Step<T, A>, Step<A, B>]): B;
export function pipe<T, A, B, C>(value: T, ...fns: [Step<T, A>, Step<A, B>, Step<B, C>]): C;
export function pipe<T, A, B, C, D>(value: T, ...fns: [Step<T, A>, Step<A, B>, Step<B, C>, Step<C, D>]): D;
export function pipe<T, A, B, C, D, E>(
  value: T,
  ...fns: [Step<T, A>, Step<A, B>, Step<B, C>, Step<C, D>, Step<D, E>]
): E;
export function pipe<T, A, B, C, D, E, F>(
  value: T,
  ...fns: [Step<T, A>, Step<A, B>, Step<B, C>, Step<C, D>, Step<D, E>, Step<E, F>]
): F;
export function pipe<T, A, B, C, D, E, F, G>(
  value: T,
  ...fns: [Step<T, A>, Step<A, B>, Step<B, C>, Step<C, D>, Step<D, E>, Step<E, F>, Step<F, G>]
): G;
export function pipe<T, A, B, C, D, E, F, G, H>(
  value: T,
  ...fns: [Step<T, A>, Step<A, B>, Step<B, C>, Step<C, D>, Step<D, E>, Step<E, F>, Step<F, G>, Step<G, H>]
): H;
export function pipe<T, A, B, C, D, E, F, G, H, I>(
  value: T,
  ...fns: [
    Step<T, A>,
    Step<A, B>,
    Step<B, C>,
    Step<C, D>,
    Step<D, E>,
    Step<E, F>,
    Step<F, G>,
    Step<G, H>,
    Step<H, I>,
  ]
): I;
export function pipe<T, A, B, C, D, E, F, G, H, I, J>(
  value: T,
  ...fns: [
    Step<T, A>,
    Step<A, B>,
    Step<B, C>,
    Step<C, D>,
    Step<D, E>,
    Step<E, F>,
    Step<F, G>,
    Step<G, H>,
    Step<H, I>,
    Step<I, J>,
  ]
): J;
export function pipe<T, A, B, C, D, E, F, G, H, I, J, K>(
  value: T,
  ...fns: [
    Step<T, A>,
    Step<A, B>,
    Step<B, C>,
    Step<C, D>,
    Step<D, E>,
    Step<E, F>,
    Step<F, G>,
    Step<G, H>,
    Step<H, I>,
    Step<I, J>,
    Step<J, K>,
  ]
): K;
export function pipe<T, A, B, C, D, E, F, G, H, I, J, K, L>(
  value: T,
  ...fns: [
    Step<T, A>,
    Step<A, B>,
    Step<B, C>,
    Step<C, D>,
    Step<D, E>,
    Step<E, F>,
    Step<F, G>,
    Step<G, H>,
    Step<H, I>,
    Step<I, J>,
    Step<J, K>,
    Step<K, L>,
  ]
): L;
// A list of unknown length, or one too long to follow. A short one that does not fit above stays an error.
export function pipe<Fns extends Step[]>(
  value: unknown,
  ...fns: Fns & (number extends Fns['length'] ? unknown : { 12: Step })
): Loose;
export function pipe(value: unknown, ...fns: Step[]): unknown {
  for (const fn of fns) checkFunction(fn, 'each of fns');
  let result = value;
  for (const fn of fns) result = fn(result);
  return result;
}
