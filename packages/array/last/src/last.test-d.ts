import { expectTypeOf } from 'vitest';
import { last } from './last.js';

declare const ids: readonly number[];

expectTypeOf(last(ids)).toEqualTypeOf<number | undefined>();
expectTypeOf(last([1, 'a'] as const)).toEqualTypeOf<'a'>();
expectTypeOf(last(JSON.parse('[]'))).toBeAny();
expectTypeOf(last('text')).toEqualTypeOf<string | undefined>();

export const fromGenericCaller = <T>(list: readonly T[] | null): T | undefined => last(list);
