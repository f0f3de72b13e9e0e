import { expectTypeOf } from 'vitest';
import { defaultTo } from './defaultTo.js';

declare const port: number | null | undefined;
expectTypeOf(defaultTo(port, 80)).toEqualTypeOf<number>();
expectTypeOf(defaultTo<number>(port, 80)).toEqualTypeOf<number>();
expectTypeOf(defaultTo(port, new Date())).toEqualTypeOf<number | Date>();
