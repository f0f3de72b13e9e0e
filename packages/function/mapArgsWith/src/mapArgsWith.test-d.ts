import { expectTypeOf } from 'vitest';
import { mapArgsWith } from './mapArgsWith.js';

expectTypeOf(mapArgsWith((text: string) => text.length)((a, b) => a > b)).toEqualTypeOf<
  (...args: string[]) => boolean
>();
