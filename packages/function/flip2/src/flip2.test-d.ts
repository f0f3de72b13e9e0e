import { expectTypeOf } from 'vitest';
import { flip2 } from './flip2.js';

expectTypeOf(flip2((a: string, b: number, c: boolean) => a + b + c)).toEqualTypeOf<
  (b: number, a: string, c: boolean) => string
>();
