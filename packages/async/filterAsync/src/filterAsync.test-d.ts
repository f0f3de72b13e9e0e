import { expectTypeOf } from 'vitest';
import { filterAsync } from './filterAsync.js';

declare const mixed: (string | null)[];
expectTypeOf(filterAsync([1], async (n) => n > 0)).toEqualTypeOf<Promise<number[]>>();
expectTypeOf(filterAsync(mixed, (item): item is string => item !== null)).toEqualTypeOf<Promise<string[]>>();

// @ts-expect-error It takes no pattern.
void filterAsync([{ paid: true }], { paid: true });
