import { expectTypeOf } from 'vitest';
import { castArray } from './castArray.js';

declare const roles: string | readonly string[];
expectTypeOf(castArray(roles)).toEqualTypeOf<string[]>();
expectTypeOf(castArray<number>(1)).toEqualTypeOf<number[]>();
export const listOf = <T>(value: T | T[]): T[] => castArray(value);
