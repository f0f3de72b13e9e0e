type Test = (item: unknown, index: number, list: unknown) => unknown;

/** The index of the first item that fails the test, or the length if none does. */
export function leadingRunEnd(list: ArrayLike<unknown>, passes: Test): number {
  const { length } = list;
  let end = 0;
  while (end < length && passes(list[end], end, list)) end++;
  return end;
}

/** The index after the last item that fails the test, or 0 if none does. Tests from the end. */
export function trailingRunStart(list: ArrayLike<unknown>, passes: Test): number {
  let start = list.length;
  while (start > 0 && passes(list[start - 1], start - 1, list)) start--;
  return start;
}
