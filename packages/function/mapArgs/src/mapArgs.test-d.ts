import { expectTypeOf } from 'vitest';
import { mapArgs } from './mapArgs.js';

expectTypeOf(mapArgs(Math.max)((text: string) => text.length)).toEqualTypeOf<(...args: string[]) => number>();
