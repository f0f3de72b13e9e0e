import { expectTypeOf } from 'vitest';
import { cloneWith } from './cloneWith.js';

declare const day: Date;

expectTypeOf(cloneWith(day)).toEqualTypeOf<Date>();
expectTypeOf(cloneWith(day, (value) => value.getTime())).toEqualTypeOf<number>();
expectTypeOf(cloneWith(day, (value) => value.toJSON() || undefined)).toEqualTypeOf<string | Date>();
expectTypeOf(cloneWith(day, () => {})).toEqualTypeOf<Date>();

// @ts-expect-error The customizer is given the value.
cloneWith(day, (value: string) => value);
