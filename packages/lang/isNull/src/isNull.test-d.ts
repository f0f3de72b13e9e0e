import { expectTypeOf } from 'vitest';
import { isNull } from './isNull.js';

declare const name: string | null | undefined;
if (!isNull(name)) expectTypeOf(name).toEqualTypeOf<string | undefined>();
