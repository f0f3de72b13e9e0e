import { expectTypeOf } from 'vitest';
import { toObject } from './toObject.js';

expectTypeOf(toObject(['a'])).toEqualTypeOf<Record<number, string>>();
expectTypeOf(toObject('ab')).toEqualTypeOf<Record<number, string>>();
expectTypeOf(toObject(new Map<string, Date>())).toEqualTypeOf<Record<string, Date>>();
expectTypeOf(toObject(new Map<'a' | 'b', number>())).toEqualTypeOf<{ a?: number; b?: number }>();
expectTypeOf(toObject({ id: 1 })).toEqualTypeOf<{ id: number }>();
