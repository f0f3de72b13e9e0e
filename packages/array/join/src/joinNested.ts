import { joinIfNested } from '@dashlet/coerce';

/** What the built-in `join` gives, on a stack of its own. An array within itself is empty there too. */
export function joinNested(root: ArrayLike<unknown>, separator: string): string {
  const open = new Set<unknown>([root]);
  const stack = [{ list: root, index: 0 }];
  let text = '';
  while (stack.length > 0) {
    const top = stack[stack.length - 1];
    if (top.index >= top.list.length) {
      open.delete(stack.pop()!.list);
      continue;
    }
    if (top.index > 0) text += top.list === root ? separator : ',';
    const item = top.list[top.index++];
    if (!Array.isArray(item) || item.toString !== Array.prototype.toString) {
      text += `${joinIfNested(item) ?? ''}`;
    } else if (!open.has(item)) {
      open.add(item);
      stack.push({ list: item, index: 0 });
    }
  }
  return text;
}
