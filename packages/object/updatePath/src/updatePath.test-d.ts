import { expectTypeOf } from 'vitest';
import { updatePath } from './updatePath.js';

declare const state: { cart: { count: number } };
expectTypeOf(updatePath(state, 'cart.count', (count) => count + 1)).toEqualTypeOf<typeof state>();
updatePath(state, ['cart', 'count'], (count) => (expectTypeOf(count).toEqualTypeOf<number>(), count));
updatePath(state, 'cart.items', (items: string[] = []) => [...items, 'tea']);

// @ts-expect-error The count stays a number.
updatePath(state, 'cart.count', (count) => `${count}`);
