import { expectTypeOf } from 'vitest';
import { applyCatch } from './applyCatch.js';

expectTypeOf(applyCatch('1', (text) => BigInt(text))).toEqualTypeOf<bigint | undefined>();
expectTypeOf(applyCatch('1', (text) => BigInt(text), [SyntaxError, RangeError], null)).toEqualTypeOf<
  bigint | null
>();

// @ts-expect-error The fallback comes after the classes.
applyCatch('1', Number, 0);
