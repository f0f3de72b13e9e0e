// Unlike the methods, these take their arguments as they come: no shorthands, no defaults and no conversions.
type List = ArrayLike<unknown> | null | undefined;
type Visit = (item: unknown, index: number, list: List) => unknown;

export function arrayEach(list: List, visit: Visit): List {
  for (let index = 0, length = list?.length ?? 0; index < length; index++) {
    if (visit(list![index], index, list) === false) break;
  }
  return list;
}

export function arrayMap(list: List, visit: Visit): unknown[] {
  const results = new Array<unknown>(list?.length ?? 0);
  for (let index = 0; index < results.length; index++) results[index] = visit(list![index], index, list);
  return results;
}

export function baseIndexOf(list: ArrayLike<unknown>, value: unknown, start: number): number {
  for (let index = start; index < list.length; index++) {
    if (list[index] === value || Object.is(list[index], value)) return index;
  }
  return -1;
}

export function baseRange(start: number, end: number, step: number, fromRight?: boolean): number[] {
  const numbers = new Array<number>(Math.max(Math.ceil((end - start) / (step || 1)), 0));
  for (let index = 0, number = start; index < numbers.length; index++, number += step)
    numbers[index] = number;
  return fromRight ? numbers.reverse() : numbers;
}

export function copyArray(
  source: ArrayLike<unknown>,
  target: unknown[] = new Array(source.length),
): unknown[] {
  for (let index = 0, { length } = source; index < length; index++) target[index] = source[index];
  return target;
}
