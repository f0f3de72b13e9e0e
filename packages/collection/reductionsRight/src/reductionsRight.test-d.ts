import { expectTypeOf } from 'vitest';
import { reductionsRight } from './reductionsRight.js';

declare const stock: Record<string, number>;
expectTypeOf(reductionsRight(stock, (text, _, key) => text + key, '')).toEqualTypeOf<string[]>();
expectTypeOf(reductionsRight([1, 2], (total, n) => total + n)).toEqualTypeOf<number[]>();
