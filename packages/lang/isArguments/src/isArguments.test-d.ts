import { expectTypeOf } from 'vitest';
import { isArguments } from './isArguments.js';

declare const value: unknown;
if (isArguments(value)) expectTypeOf(value).toEqualTypeOf<IArguments>();
