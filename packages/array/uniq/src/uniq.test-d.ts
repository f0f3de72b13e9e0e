import { expectTypeOf } from 'vitest';
import { uniq } from './uniq.js';

type User = { id: number; name: string };
declare const maybeUsers: User[] | undefined;
declare const ids: readonly number[];

expectTypeOf(uniq(ids)).toEqualTypeOf<number[]>();
expectTypeOf(uniq(maybeUsers)).toEqualTypeOf<User[]>();
expectTypeOf([ids].map(uniq)).toEqualTypeOf<number[][]>();

// @ts-expect-error A Set is not a list.
uniq(new Set([1]));
