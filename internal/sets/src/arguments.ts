import { isList } from '@dashlet/list';

/** Takes the trailing iteratee or comparator off a method's arguments. A list there is no option, and stays. */
export function popOption(args: unknown[]): unknown {
  return isList(args[args.length - 1]) ? undefined : args.pop();
}

/** The items of every argument that is a list, in order. A lone list is returned as it is, for reading only. */
export function itemsOfLists(args: readonly unknown[]): ArrayLike<unknown> {
  if (args.length === 1 && isList(args[0])) return args[0];
  const lists = args.filter(isList);
  const items = new Array<unknown>(lists.reduce((total, list) => total + list.length, 0));
  let count = 0;
  for (const list of lists) {
    for (let index = 0; index < list.length; index++) items[count++] = list[index];
  }
  return items;
}
