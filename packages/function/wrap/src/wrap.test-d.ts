import { expectTypeOf } from 'vitest';
import { wrap } from './wrap.js';

expectTypeOf(wrap(Math.abs, (abs, text: string) => abs(+text))).toEqualTypeOf<(text: string) => number>();
