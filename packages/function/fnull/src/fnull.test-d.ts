import { expectTypeOf } from 'vitest';
import { fnull } from './fnull.js';

const made = fnull((size: number, unit: string) => size + unit, 1);
expectTypeOf(made(null, 'm')).toEqualTypeOf<string>();
expectTypeOf(fnull((size: number) => size, 1)()).toEqualTypeOf<number>();

// @ts-expect-error The unit has no default.
made(1, null);
