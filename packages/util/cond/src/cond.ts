import { assertFunction, type AnyFunction } from '@dashlet/call';
import { toIteratee, type Shorthand } from '@dashlet/iteratee';

type Rule<Test, Action> = readonly [test: Test, action: Action];

/**
 * Makes a function that runs the action of the first test to pass. Tests and actions get all its arguments, and its
 * `this`.
 *
 * @param rules A list of `[test, action]` pairs. A test is a function or a shorthand, and an action is a function.
 * @returns A function that gives the action's result, or `undefined` if no test passes.
 * @see matches, stubTrue, overSome
 * @keywords switch case, if else chain, pattern matching
 * @example
 * const fee = cond([
 *   [{ plan: 'free' }, () => 0],
 *   [(team) => team.seats > 10, (team) => team.seats * 4],
 *   ['seats', (team) => team.seats * 5],
 * ]);
 * fee({ plan: 'free', seats: 3 }); // => 0
 * fee({ plan: 'pro', seats: 3 }); // => 15
 * fee({ plan: 'pro' }); // => undefined
 */
export function cond<Result>(
  rules: readonly Rule<() => unknown, () => Result>[],
): (...args: unknown[]) => Result;
export function cond<T, Result>(
  rules:
    | readonly Rule<((value: T) => unknown) | Shorthand<unknown>, (value: T) => Result>[]
    | null
    | undefined,
): (value: T) => Result;
export function cond<P extends unknown[], Result>(
  rules: readonly Rule<((...args: P) => unknown) | Shorthand<unknown>, (...args: P) => Result>[],
): (...args: P) => Result;
export function cond(rules: ArrayLike<Rule<unknown, unknown>> | null | undefined): AnyFunction {
  const tests: AnyFunction[] = [];
  const actions: AnyFunction[] = [];
  for (let index = 0; rules && index < rules.length; index++) {
    const action = rules[index][1];
    assertFunction(action);
    tests.push(toIteratee(rules[index][0]));
    actions.push(action);
  }
  return function (this: unknown, ...args) {
    for (let index = 0; index < tests.length; index++) {
      if (tests[index].apply(this, args)) return actions[index].apply(this, args);
    }
    return undefined;
  };
}
