import { expectTypeOf } from 'vitest';
import { isFinite } from './isFinite.js';

declare const limit: number | undefined;
if (isFinite(limit)) expectTypeOf(limit).toExtend<number>();
else expectTypeOf(limit).toEqualTypeOf<number | undefined>();
