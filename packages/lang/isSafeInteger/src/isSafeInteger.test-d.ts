import { expectTypeOf } from 'vitest';
import { isSafeInteger } from './isSafeInteger.js';

declare const id: number | string;
if (isSafeInteger(id)) expectTypeOf(id).toExtend<number>();
else expectTypeOf(id).toEqualTypeOf<number | string>();
