/**
 * Joins nested lists with commas, on a stack of its own so that any depth works.
 *
 * @param textOf Gets each item that is no list, and any list that is met within itself.
 */
export function joinDeep(
  root: readonly unknown[],
  isList: (item: unknown) => item is readonly unknown[],
  textOf: (item: unknown) => string,
): string {
  const outer: [list: readonly unknown[], index: number][] = [];
  let open: Set<unknown> | undefined;
  let list = root;
  let index = 0;
  let text = '';
  while (index < list.length || outer.length > 0) {
    if (index < list.length) {
      if (index > 0) text += ',';
      const item = list[index++];
      if (typeof item === 'string') {
        text += item;
      } else if (isList(item) && !(open ??= new Set([root])).has(item)) {
        open.add(item);
        outer.push([list, index]);
        list = item;
        index = 0;
      } else {
        text += textOf(item);
      }
    } else {
      open!.delete(list);
      [list, index] = outer.pop()!;
    }
  }
  return text;
}
