import { expectTypeOf } from 'vitest';
import _, { chain, sum, type Chain, type Wrapper } from './index.js';

expectTypeOf(_.sum).toEqualTypeOf(sum);
expectTypeOf(_.VERSION).toEqualTypeOf<string>();
expectTypeOf(
  _([1, 2])
    .map((n) => n * 2)
    .sum(),
).toEqualTypeOf<number>();
expectTypeOf(_([1, 2]).map(String).value()).toEqualTypeOf<string[]>();
expectTypeOf(_(['a']).head()).toEqualTypeOf<string | undefined>();
expectTypeOf(_(['a']).isEmpty()).toEqualTypeOf<boolean>();
expectTypeOf(_('a b').camelCase()).toExtend<string>();
expectTypeOf(_(['a']).chain().head().value()).toEqualTypeOf<string | undefined>();
expectTypeOf(_.partial((a: string, b: number) => a.repeat(b), _, 2)('x')).toEqualTypeOf<string>();

const half = (n: number): number => n / 2;
expectTypeOf(_.mixin({ half })(8).half().value()).toEqualTypeOf<number>();
expectTypeOf(_.mixin({ half }, { chain: false })(8).half()).toEqualTypeOf<number>();
expectTypeOf(_.mixin({ id: 1 }, { half }).half).toEqualTypeOf(half);

declare function takesChains(explicit: Chain<string[], number[]>, implicit: Wrapper<number[]>): void;
takesChains(chain([1]).map(String), _([1]).take(1));

let narrowed = chain([1, 2]);
narrowed = narrowed.filter((n) => n > 1).sortBy();
expectTypeOf(narrowed.value()).toEqualTypeOf<number[]>();
expectTypeOf(_(3).times(String)).toEqualTypeOf<string[]>();
expectTypeOf(_(['a']).zipObject([1]).value()).toEqualTypeOf<Record<string, number>>();
expectTypeOf(
  _([['a', 1] as const])
    .fromPairs()
    .value(),
).toEqualTypeOf<Record<string, 1>>();
expectTypeOf(
  _([[1]])
    .flattenDepth()
    .intersperse('+')
    .value(),
).toEqualTypeOf<(number | string)[]>();
expectTypeOf(
  _([{ id: 'a' }])
    .compactMap('id')
    .applyIf((ids) => ids.length)
    .value(),
).toEqualTypeOf<number | string[]>();
expectTypeOf(
  _([1])
    .reductions((text, n) => text + n, '')
    .value(),
).toEqualTypeOf<string[]>();
expectTypeOf(_(half).once().debounce(100).value()(4)).toEqualTypeOf<number | undefined>();
expectTypeOf(_([1, 2]).median()).toEqualTypeOf<number>();
