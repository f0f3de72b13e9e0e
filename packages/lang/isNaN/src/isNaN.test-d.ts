import { expectTypeOf } from 'vitest';
import { isNaN } from './isNaN.js';

declare const ratio: number;
if (!isNaN(ratio)) expectTypeOf(ratio).toEqualTypeOf<number>();
