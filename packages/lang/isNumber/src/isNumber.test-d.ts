import { expectTypeOf } from 'vitest';
import { isNumber } from './isNumber.js';

expectTypeOf([1, 'a', null].filter(isNumber)).toEqualTypeOf<number[]>();
