import { expectTypeOf } from 'vitest';
import { isBuffer } from './isBuffer.js';

declare const body: Buffer | string;
if (isBuffer(body)) expectTypeOf(body).toEqualTypeOf<Buffer>();
else expectTypeOf(body).toEqualTypeOf<string>();
