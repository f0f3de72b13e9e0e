import { walk, type Collection, type ItemOf, type List } from '@dashlet/collection';

export interface Stack<T> {
  /** A copy of the items, from the bottom to the top. */
  readonly state: T[];
  isEmpty(this: void): boolean;
  /** Puts an item on top, and returns the number of items. */
  push(this: void, item: T): number;
  /** Removes and returns the top item. */
  pop(this: void): T | undefined;
  /** Returns the top item and leaves it there. */
  peek(this: void): T | undefined;
}

/**
 * Makes a last-in, first-out stack with `push`, `pop`, `peek`, `isEmpty` and `state`.
 *
 * @param [items] A collection whose values are copied in, the last on top. By default, the stack starts empty.
 * @returns The stack. Its methods need no `this`, so they can be passed around.
 * @see queue, counter
 * @keywords lifo, push and pop, undo history
 * @example
 * const undo = stack(['type']);
 * undo.push('paste'); // => 2
 * undo.pop(); // => 'paste'
 * undo.state; // => ['type']
 */
export function stack<T>(items?: List<T>): Stack<T>;
export function stack<C extends Collection>(items: C): Stack<ItemOf<C>>;
export function stack(items?: unknown): Stack<unknown> {
  const held: unknown[] = [];
  walk(items, (item) => held.push(item));
  return {
    get state() {
      return held.slice();
    },
    isEmpty: () => held.length === 0,
    push: (item) => held.push(item),
    pop: () => held.pop(),
    peek: () => held[held.length - 1],
  };
}
