import { expectTypeOf } from 'vitest';
import { queue } from './queue.js';

expectTypeOf(queue<string>().next()).toEqualTypeOf<string | undefined>();
expectTypeOf(queue(new Map([['a', 1]])).peek()).toEqualTypeOf<number | undefined>();

// @ts-expect-error The items are numbers.
queue([1]).push('a');
