import { isSymbol } from '@dashlet/tag';

function leafText(value: unknown): string {
  if (isSymbol(value)) return Symbol.prototype.toString.call(value);
  // `+` asks an object for `valueOf` first, which `String()` does not.
  const text = value + '';
  return text === '0' && Object.is(Number(value), -0) ? '-0' : text;
}

/** Joins nested arrays with commas, on a stack of its own so that any depth works. */
function listText(root: readonly unknown[]): string {
  const open = new Set<unknown>([root]);
  const stack = [{ list: root, index: 0 }];
  let text = '';
  while (stack.length > 0) {
    const top = stack[stack.length - 1];
    if (top.index >= top.list.length) {
      open.delete(top.list);
      stack.pop();
      continue;
    }
    if (top.index > 0) text += ',';
    const item = top.list[top.index++];
    if (Array.isArray(item)) {
      if (open.has(item)) throw new TypeError('Cannot convert a circular array to a string');
      open.add(item);
      stack.push({ list: item, index: 0 });
    } else {
      text += leafText(item);
    }
  }
  return text;
}

/** Converts any value to a string. `null` and `undefined` give `''`, and -0 keeps its sign. */
export function toText(value: unknown): string {
  if (typeof value === 'string') return value;
  if (value == null) return '';
  return Array.isArray(value) ? listText(value) : leafText(value);
}
