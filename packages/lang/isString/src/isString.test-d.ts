import { expectTypeOf } from 'vitest';
import { isString } from './isString.js';

declare const id: string | number;
if (isString(id)) expectTypeOf(id).toEqualTypeOf<string>();
else expectTypeOf(id).toEqualTypeOf<number>();
