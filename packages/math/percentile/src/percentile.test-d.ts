import { expectTypeOf } from 'vitest';
import { percentile } from './percentile.js';

declare const rows: ReadonlySet<{ ms: number }>;
expectTypeOf(percentile(rows, 95, (row) => row.ms)).toEqualTypeOf<number>();

// @ts-expect-error The rows have no size.
percentile(rows, 95, (row) => row.size);
