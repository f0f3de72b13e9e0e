/** Whether two values are the same, as a Set would judge (SameValueZero): `===`, except that NaN equals itself. */
export function isSame(a: unknown, b: unknown): boolean {
  return a === b || (a !== a && b !== b);
}
