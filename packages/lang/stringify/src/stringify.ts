import { describe, type Layout } from './describe.js';

/**
 * Writes any value as one line of text for people to read. JSON data comes out as JSON, with a space after each comma
 * and colon.
 *
 * Unlike `JSON.stringify`, it shows Maps, Sets, bigints, `undefined`, NaN and class names, and writes `[Circular]`
 * where a value holds itself. It calls no `toJSON` of yours and does not advance iterators.
 *
 * @param [value] What to show, at any depth. By default, `undefined`.
 * @returns Text for a log or a message. It is not meant to be parsed.
 * @see toString, toPlainObject
 * @keywords inspect, debug print, log object, print circular object
 * @example
 * stringify({ ids: [1n, undefined] }); // => '{"ids": [1n, undefined]}'
 * stringify(new Map([['on', new Set([2])]])); // => 'Map {"on" => Set {2}}'
 * const loop = [];
 * loop.push(loop);
 * stringify(loop); // => '[[Circular]]'
 */
export function stringify(value?: unknown): string {
  const stack: { source: unknown; layout: Layout; written: number }[] = [];
  const ancestors = new Set<unknown>();

  function begin(source: unknown): string {
    const layout = ancestors.has(source) ? '[Circular]' : describe(source);
    if (typeof layout === 'string') return layout;
    ancestors.add(source);
    stack.push({ source, layout, written: 0 });
    return layout.opening;
  }

  let text = begin(value);
  while (stack.length > 0) {
    const top = stack[stack.length - 1];
    const { parts, pairing, closing } = top.layout;
    const index = top.written++;
    if (index < parts.length) {
      if (index > 0) text += pairing && index % 2 === 1 ? pairing : ', ';
      text += begin(parts[index]);
    } else {
      text += closing;
      ancestors.delete(top.source);
      stack.pop();
    }
  }
  return text;
}
