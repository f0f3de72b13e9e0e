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
expectTypeOf(get(order, 'id' as string)).toBeAny();

// @ts-expect-error An object is not a path.
get(order, {});

// Only what the compiler cannot know is `any`.
export const asked: string = get(order, 'id' as string);
// @ts-expect-error The value at this path is a number.
export const mistaken: string = get(order, 'id');
expectTypeOf(get(order, 'id' as string, 0)).toBeAny();
expectTypeOf(get({} as Record<string, { age: number }>, 'ada.age')).toEqualTypeOf<number>();
expectTypeOf(get({} as unknown, 'a.b')).toBeAny();
expectTypeOf(get(JSON.parse(''), 'a.b')).toBeAny();
expectTypeOf(get<Date>(order, 'placed')).toEqualTypeOf<Date>();
expectTypeOf(get({} as Record<string, string>, 'home.title')).toEqualTypeOf<string>();
expectTypeOf(get({} as Record<string, Date>, 7)).toEqualTypeOf<Date>();

export function generic<T extends { id: number }>(item: T | undefined): T['id'][] {
  expectTypeOf(get(item, 'a.b')).toBeAny();
  // @ts-expect-error The item may be missing.
  return [get(item, 'id')];
}
