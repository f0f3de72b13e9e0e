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
