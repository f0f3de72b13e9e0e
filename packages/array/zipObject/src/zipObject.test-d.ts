import { expectTypeOf } from 'vitest';
import { zipObject } from './zipObject.js';

expectTypeOf(zipObject(['a', 'b'], [1, 2])).toExtend<Record<'a' | 'b', number>>();
expectTypeOf(zipObject<number>(['a'], [1])).toEqualTypeOf<Record<string, number>>();
expectTypeOf(zipObject(['a'])).toEqualTypeOf<Record<string, undefined>>();
