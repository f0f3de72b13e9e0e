import { expectTypeOf } from 'vitest';
import { create } from './create.js';

expectTypeOf(create({ a: 1 }, { b: 'x' })).toEqualTypeOf<{ a: number } & { b: string }>();
expectTypeOf(create({ a: 1 })).toEqualTypeOf<{ a: number }>();

// @ts-expect-error A number is no prototype.
create(1);
