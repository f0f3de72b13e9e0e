import { expectTypeOf } from 'vitest';
import { toPlainObject } from './toPlainObject.js';

expectTypeOf(toPlainObject({ a: 1 })).toEqualTypeOf<{ a: number }>();
expectTypeOf(toPlainObject(['x'])).toEqualTypeOf<Record<string, string>>();
