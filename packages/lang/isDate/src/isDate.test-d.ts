import { expectTypeOf } from 'vitest';
import { isDate } from './isDate.js';

declare const due: Date | number;
if (!isDate(due)) expectTypeOf(due).toEqualTypeOf<number>();
