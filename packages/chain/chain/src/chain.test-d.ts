import { expectTypeOf } from 'vitest';
import { chain } from './chain.js';

interface Order {
  id: string;
  total: number;
  paid: boolean;
  tags: string[];
  buyer: { city: string };
}
declare const orders: readonly Order[];

expectTypeOf(chain(orders).filter('paid').map('total').take(2).value()).toEqualTypeOf<number[]>();
expectTypeOf(
  chain(orders)
    .filter({ paid: true })
    .sortBy('total', (order) => order.id)
    .head()
    .value(),
).toEqualTypeOf<Order | undefined>();
expectTypeOf(
  chain(orders).map('buyer.city').uniq().join(', ').toUpper().size().value(),
).toEqualTypeOf<number>();
expectTypeOf(
  chain(orders)
    .flatMap((order) => order.tags)
    .countBy()
    .value(),
).toEqualTypeOf<Record<string, number>>();
expectTypeOf(
  chain(orders)
    .groupBy('id')
    .mapValues((group) => group.length)
    .toPairs()
    .value(),
).toEqualTypeOf<[string, number][]>();
expectTypeOf(
  chain(orders)
    .reduce((all, order) => all + order.total, 0)
    .round(2)
    .value(),
).toEqualTypeOf<number>();
expectTypeOf(chain(orders[0]).pick('id', 'total').value()).toEqualTypeOf<Pick<Order, 'id' | 'total'>>();
expectTypeOf(chain(orders[0]).get('buyer.city').value()).toEqualTypeOf<string>();
expectTypeOf(
  chain([1, 'a', null])
    .compact()
    .filter((item): item is string => typeof item === 'string')
    .value(),
).toEqualTypeOf<string[]>();
expectTypeOf(
  chain(new Set([1]))
    .map((n) => [n])
    .flatten()
    .push(2)
    .pop()
    .value(),
).toEqualTypeOf<number | undefined>();
expectTypeOf(
  chain('a b')
    .words()
    .thru((list) => list.length)
    .commit()
    .plant(3)
    .value(),
).toEqualTypeOf<number>();
expectTypeOf([...chain(orders).map('id')]).toEqualTypeOf<string[]>();
expectTypeOf(chain<number[]>().power(2).sum().toFunction()).toEqualTypeOf<(value: number[]) => number>();
expectTypeOf(chain().power(2).sum().toFunction()([1, 2])).toEqualTypeOf<number>();
expectTypeOf(
  chain
    .mixin({ half: (n: number) => n / 2 })([1])
    .sum()
    .half()
    .value(),
).toEqualTypeOf<number>();

// @ts-expect-error: an order has no such property
chain(orders).map((order) => order.price);
// @ts-expect-error: the list holds numbers
chain([1]).push('2');
// @ts-expect-error: the steps were made for orders
chain(orders).map('id').plant([1]);
