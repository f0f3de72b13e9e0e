import { expectTypeOf } from 'vitest';
import { isArrayBuffer } from './isArrayBuffer.js';

declare const body: ArrayBuffer | string;
if (!isArrayBuffer(body)) expectTypeOf(body).toEqualTypeOf<string>();
