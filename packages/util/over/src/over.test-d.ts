import { expectTypeOf } from 'vitest';
import { over } from './over.js';

expectTypeOf(over(Math.min, Math.max)(1, 2)).toEqualTypeOf<number[]>();
expectTypeOf(over<number>([Math.min, Math.max])(1, 2)).toEqualTypeOf<number[]>();
expectTypeOf(over((row) => String(row.id))({})).toEqualTypeOf<string[]>();
expectTypeOf(over('id', String)({})).toEqualTypeOf<unknown[]>();
