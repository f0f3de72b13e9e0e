import { expectTypeOf } from 'vitest';
import { variance } from './variance.js';

declare const rows: { ms: number }[];
expectTypeOf(variance(rows, { sample: true, by: (row) => row.ms })).toEqualTypeOf<number>();
expectTypeOf([[1]].map(variance)).toEqualTypeOf<number[]>();

// @ts-expect-error The rows have no size.
variance(rows, { by: (row) => row.size });
