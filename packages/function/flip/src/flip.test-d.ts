import { expectTypeOf } from 'vitest';
import { flip } from './flip.js';

expectTypeOf(flip((a: string, b: number) => a + b)).toEqualTypeOf<(b: number, a: string) => string>();
