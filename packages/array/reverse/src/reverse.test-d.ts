import { expectTypeOf } from 'vitest';
import { reverse } from './reverse.js';

type User = { id: number; name: string };
declare const maybeUsers: User[] | undefined;

expectTypeOf(reverse([1, 2])).toEqualTypeOf<number[]>();
expectTypeOf(reverse(maybeUsers)).toEqualTypeOf<User[] | undefined>();
