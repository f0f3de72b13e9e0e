import type { DebouncedFunc, DebouncedFuncLeading } from 'lodash';
import { expectTypeOf } from 'vitest';
import { debounce } from './debounce.js';

const measure = (text: string) => text.length;

expectTypeOf(debounce(measure, 5)('a')).toEqualTypeOf<number | undefined>();
expectTypeOf(debounce(measure, 5, { leading: true })('a')).toEqualTypeOf<number>();
expectTypeOf(debounce<typeof measure>(measure).flush()).toEqualTypeOf<number | undefined>();
expectTypeOf(debounce(measure).pending()).toEqualTypeOf<boolean>();
debounce((event) => event.target, 5, { maxWait: 50 });

// @ts-expect-error The arguments are those of the function.
debounce(measure)(1);

export const atOnce: DebouncedFuncLeading<typeof Math.abs> = debounce(Math.abs, 1, { leading: true });
export const calm = <F extends (id: number) => unknown>(fn: F): DebouncedFunc<F> => debounce(fn, 1);
