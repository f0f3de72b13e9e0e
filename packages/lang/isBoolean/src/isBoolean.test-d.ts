import { expectTypeOf } from 'vitest';
import { isBoolean } from './isBoolean.js';

declare const setting: boolean | 'auto';
if (isBoolean(setting)) expectTypeOf(setting).toEqualTypeOf<boolean>();
else expectTypeOf(setting).toEqualTypeOf<'auto'>();
