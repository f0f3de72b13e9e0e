import { expectTypeOf } from 'vitest';
import { isError } from './isError.js';

declare const caught: unknown;
if (isError(caught)) expectTypeOf(caught).toEqualTypeOf<Error>();
