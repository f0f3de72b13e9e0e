import { expectTypeOf } from 'vitest';
import { head } from './head.js';

type User = { id: number; name: string };
declare const maybeUsers: User[] | undefined;
declare const ids: readonly number[];

expectTypeOf(head(ids)).toEqualTypeOf<number | undefined>();
expectTypeOf(head([1, 'a'] as const)).toEqualTypeOf<1>();
expectTypeOf(head<User>(maybeUsers)).toEqualTypeOf<User | undefined>();
expectTypeOf([ids].map(head)).toEqualTypeOf<(number | undefined)[]>();
expectTypeOf(head(JSON.parse('[]'))).toBeAny();
expectTypeOf(head('text')).toEqualTypeOf<string | undefined>();

export const fromGenericCaller = <T>(list: readonly T[] | null): T | undefined => head(list);
