import { expectTypeOf } from 'vitest';
import { median } from './median.js';

declare const rows: ReadonlySet<{ ms: number }>;
expectTypeOf(median(rows, (row) => row.ms)).toEqualTypeOf<number>();
expectTypeOf([[1n]].map(median)).toEqualTypeOf<number[]>();

// @ts-expect-error The rows have no size.
median(rows, (row) => row.size);
