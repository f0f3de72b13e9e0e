import { toNumeric, toText } from '@dashlet/coerce';

/**
 * Applies an operator to any two values. A missing operand gives the other as it is, and two give `neutral`.
 *
 * @param operate Gets two numbers, two bigints or two strings. JavaScript's operators take each of these pairs,
 * which TypeScript has no way to say, so it is typed for numbers.
 */
export function calculate(
  left: unknown,
  right: unknown,
  neutral: number,
  operate: (left: number, right: number) => number,
): unknown {
  if (left === undefined) return right === undefined ? neutral : right;
  if (right === undefined) return left;
  const isText = typeof left === 'string' || typeof right === 'string';
  const first = isText ? toText(left ?? 'null') : toNumeric(left);
  const second = isText ? toText(right ?? 'null') : toNumeric(right);
  return typeof first === typeof second
    ? operate(first as number, second as number)
    : operate(Number(first), Number(second));
}
