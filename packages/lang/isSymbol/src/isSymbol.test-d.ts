import { expectTypeOf } from 'vitest';
import { isSymbol } from './isSymbol.js';

declare const key: PropertyKey;
if (!isSymbol(key)) expectTypeOf(key).toEqualTypeOf<string | number>();
