import { expectTypeOf } from 'vitest';
import { pickBy } from './pickBy.js';

declare const query: Record<string, string | null>;

expectTypeOf(pickBy(query, (value): value is string => value !== null)).toEqualTypeOf<
  Record<string, string>
>();
expectTypeOf(pickBy(query, (value) => value?.length)).toEqualTypeOf<typeof query>();
expectTypeOf(pickBy({ a: 1, b: 2 }, (value) => value > 1)).toEqualTypeOf<{ a?: number; b?: number }>();
expectTypeOf(pickBy<number>({ a: 1 }, (value) => value > 1)).toEqualTypeOf<Record<string, number>>();

// @ts-expect-error The values are numbers.
pickBy({ a: 1 }, (value: string) => value);
