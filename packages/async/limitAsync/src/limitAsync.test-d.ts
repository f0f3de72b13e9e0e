import { expectTypeOf } from 'vitest';
import { limitAsync } from './limitAsync.js';

const load = limitAsync(async (id: number) => `${id}`, 2);
expectTypeOf(load(1)).toEqualTypeOf<Promise<string>>();
expectTypeOf(load.pending).toEqualTypeOf<number>();

// A limit that different jobs share keeps the type of each.
const limit = limitAsync(<T>(job: () => Promise<T>) => job(), 2);
expectTypeOf(limit(async () => 1)).toEqualTypeOf<Promise<number>>();

// @ts-expect-error The id is a number.
void load('1');
// @ts-expect-error The counts are read-only.
load.active = 0;
