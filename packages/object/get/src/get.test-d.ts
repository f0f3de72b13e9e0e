import { expectTypeOf } from 'vitest';
import { get } from './get.js';

declare const order: { id: number; lines: readonly { sku: string }[]; buyer?: { name: string }; 'a.b': true };

expectTypeOf(get(order, 'id')).toEqualTypeOf<number>();
expectTypeOf(get(order, 'lines[0].sku')).toEqualTypeOf<string>();
expectTypeOf(get(order, ['lines', 0, 'sku'])).toEqualTypeOf<string>();
expectTypeOf(get(order, 'buyer.name')).toEqualTypeOf<string | undefined>();
expectTypeOf(get(order, 'buyer.name', 'nobody')).toEqualTypeOf<string>();
expectTypeOf(get(order, 'a.b')).toEqualTypeOf<true>();
expectTypeOf(get(order, 'missing')).toEqualTypeOf<undefined>();
expectTypeOf(get(order, 'id' as string)).toEqualTypeOf<unknown>();

// @ts-expect-error An object is not a path.
get(order, {});

// The expected type fills in only what the compiler cannot know.
export const asked: string = get(order, 'id' as string);
// @ts-expect-error The value at this path is a number.
export const mistaken: string = get(order, 'id');
// @ts-expect-error The fallback is no string.
export const badFallback: string = get(order, 'id' as string, 0);
expectTypeOf(get(order, 'id' as string, 0)).toEqualTypeOf<unknown>();
expectTypeOf(get({} as Record<string, { age: number }>, 'ada.age')).toEqualTypeOf<number>();
expectTypeOf(get({} as unknown, 'a.b')).toEqualTypeOf<unknown>();
expectTypeOf(get(JSON.parse(''), 'a.b')).toBeAny();
expectTypeOf(get<Date>(order, 'placed')).toEqualTypeOf<Date>();
