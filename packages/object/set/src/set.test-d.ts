import { expectTypeOf } from 'vitest';
import { set } from './set.js';

expectTypeOf(set({ a: 1 }, 'b.c', 2)).toEqualTypeOf<{ a: number }>();
expectTypeOf(set<{ b: number }>({}, 'b', 2)).toEqualTypeOf<{ b: number }>();

// @ts-expect-error An object is not a path.
set({}, {}, 1);
