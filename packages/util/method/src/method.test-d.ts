import { expectTypeOf } from 'vitest';
import { method } from './method.js';

expectTypeOf([1.5].map(method('toFixed', 1))).toEqualTypeOf<string[]>();
