import { expectTypeOf } from 'vitest';
import { isTypedArray } from './isTypedArray.js';

declare const data: Uint8Array | string;
if (isTypedArray(data)) expectTypeOf(data).toEqualTypeOf<Uint8Array>();
