import { expectTypeOf } from 'vitest';
import { stubArray } from './stubArray.js';

export const names: string[] = stubArray();
expectTypeOf(stubArray<number>()).toEqualTypeOf<number[]>();
