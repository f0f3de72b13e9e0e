import { filter } from 'dashlet.filter';
import { map } from 'dashlet.map';
import { padStart } from 'dashlet.padstart';
import { sum } from 'dashlet.sum';
import { expectTypeOf } from 'vitest';
import { createChain } from './createChain.js';

declare function parse(text: string): number;
declare function parse(texts: string[], strict: boolean): number[];

const start = createChain({
  map,
  filter,
  sum,
  padStart,
  parse,
  label: (n: number, unit: string) => `${n} ${unit}`,
});

expectTypeOf(
  start([{ n: 1 }])
    .filter((item) => item.n > 0)
    .map('n')
    .value(),
).toEqualTypeOf<number[]>();
expectTypeOf(start([1]).sum().label('kg').padStart(8).value()).toEqualTypeOf<string>();
expectTypeOf(start('1').parse().value()).toEqualTypeOf<number>();
expectTypeOf(start(['1']).parse(true).value()).toEqualTypeOf<number[]>();
expectTypeOf(
  start
    .mixin({ isBig: (n: number) => n > 9 })([1])
    .sum()
    .isBig()
    .value(),
).toEqualTypeOf<boolean>();

// A function of your own keeps its type under the name of one of dashlet's.
expectTypeOf(
  createChain({ take: (text: string, end: string) => text + end })('a')
    .take('b')
    .value(),
).toEqualTypeOf<string>();

// @ts-expect-error: take was not given
start([1]).take(1);
// @ts-expect-error: label takes a number
start('a').label('kg');
// @ts-expect-error: the unit is a string
start(1).label(2);
// @ts-expect-error: a step is a function
createChain({ map, limit: 3 });
