import { walk, type Collection, type ItemOf, type List } from '@dashlet/collection';

export interface Queue<T> {
  /** A copy of the items, from the front to the back. */
  readonly state: T[];
  isEmpty(this: void): boolean;
  /** Puts an item at the back, and returns the number of items. */
  push(this: void, item: T): number;
  /** Removes and returns the front item. */
  next(this: void): T | undefined;
  /** Returns the front item and leaves it there. */
  peek(this: void): T | undefined;
}

interface Link {
  item: unknown;
  behind: Link | undefined;
}

/**
 * Makes a first-in, first-out queue with `push`, `next`, `peek`, `isEmpty` and `state`. Each method takes constant
 * time, however long the queue.
 *
 * @param [items] A collection whose values are copied in, the first at the front. By default, the queue starts empty.
 * @returns The queue. Its methods need no `this`, so they can be passed around.
 * @see stack, counter
 * @keywords fifo, enqueue and dequeue, waiting line
 * @example
 * const jobs = queue(['build']);
 * jobs.push('test'); // => 2
 * jobs.next(); // => 'build'
 * jobs.state; // => ['test']
 */
export function queue<T>(items?: List<T>): Queue<T>;
export function queue<C extends Collection>(items: C): Queue<ItemOf<C>>;
export function queue(items?: unknown): Queue<unknown> {
  let front: Link | undefined;
  let back: Link | undefined;
  let size = 0;

  function push(item: unknown): number {
    const link = { item, behind: undefined };
    if (back) back.behind = link;
    else front = link;
    back = link;
    return ++size;
  }

  function next(): unknown {
    if (!front) return undefined;
    const { item } = front;
    front = front.behind;
    if (--size === 0) back = undefined;
    return item;
  }

  walk(items, push);
  return {
    get state() {
      const waiting: unknown[] = [];
      for (let link = front; link; link = link.behind) waiting.push(link.item);
      return waiting;
    },
    isEmpty: () => size === 0,
    push,
    next,
    peek: () => front?.item,
  };
}
