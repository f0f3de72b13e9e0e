import { expectTypeOf } from 'vitest';
import { omitBy } from './omitBy.js';

declare const counts: Record<string, number>;

expectTypeOf(omitBy(counts, (value) => value > 1)).toEqualTypeOf<Record<string, number>>();
expectTypeOf(omitBy({ a: 1 }, (value, key) => value > key.length)).toEqualTypeOf<{ a?: number }>();
