import { expectTypeOf } from 'vitest';
import { isRegExp } from './isRegExp.js';

declare const pattern: RegExp | string;
if (!isRegExp(pattern)) expectTypeOf(pattern).toEqualTypeOf<string>();
