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
  const open = new Set<unknown>();
  const stack: [list: readonly unknown[], index: number][] = [[root, 0]];
  let text = '';
  while (stack.length > 0) {
    const [list, index] = stack.pop()!;
    if (index < list.length) {
      const item = list[index];
      open.add(list);
      stack.push([list, index + 1]);
      if (index > 0) text += ',';
      if (isList(item) && !open.has(item)) stack.push([item, 0]);
      else text += textOf(item);
    } else {
      open.delete(list);
    }
  }
  return text;
}
