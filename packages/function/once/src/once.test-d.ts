import { expectTypeOf } from 'vitest';
import { once } from './once.js';

expectTypeOf(once((id: number) => `${id}`)).toEqualTypeOf<(id: number) => string>();
expectTypeOf(once(<T>(value: T) => value)('a' as string)).toEqualTypeOf<string>();
once((event) => event.target);

// @ts-expect-error It takes a function.
once(1);
