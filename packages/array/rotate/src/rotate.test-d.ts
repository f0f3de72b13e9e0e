import { expectTypeOf } from 'vitest';
import { rotate } from './rotate.js';

declare const rows: readonly (readonly string[])[];
expectTypeOf(rotate(rows[0], -1)).toEqualTypeOf<string[]>();
expectTypeOf(rows.map(rotate)).toEqualTypeOf<string[][]>();
