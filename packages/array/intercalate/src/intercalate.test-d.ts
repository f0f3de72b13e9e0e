import { expectTypeOf } from 'vitest';
import { intercalate } from './intercalate.js';

declare const rows: readonly (readonly number[])[];
expectTypeOf(intercalate(rows, '-')).toEqualTypeOf<(string | number)[]>();
expectTypeOf(intercalate(rows, [0, 0])).toEqualTypeOf<number[]>();
