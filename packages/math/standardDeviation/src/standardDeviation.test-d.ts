import { expectTypeOf } from 'vitest';
import { standardDeviation } from './standardDeviation.js';

declare const rows: Record<string, { ms: number }>;
expectTypeOf(standardDeviation(rows, { by: (row) => row.ms })).toEqualTypeOf<number>();
expectTypeOf([[1]].map(standardDeviation)).toEqualTypeOf<number[]>();
