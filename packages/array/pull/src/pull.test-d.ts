import { expectTypeOf } from 'vitest';
import { pull } from './pull.js';

type User = { id: number; name: string };
declare const users: readonly User[];
declare const maybeUsers: User[] | undefined;

expectTypeOf(pull([1, 2], 1)).toEqualTypeOf<number[]>();
expectTypeOf(pull(maybeUsers, users[0])).toEqualTypeOf<User[] | undefined>();

// @ts-expect-error Strings cannot match numbers.
pull([1, 2], 'a');
