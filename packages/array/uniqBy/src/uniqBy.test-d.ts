import type { ValueIteratee } from 'lodash';
import { expectTypeOf } from 'vitest';
import { uniqBy } from './uniqBy.js';

type User = { id: number; name: string };
declare const users: readonly User[];
declare const maybeUsers: User[] | undefined;

expectTypeOf(uniqBy(users, 'id')).toEqualTypeOf<User[]>();
expectTypeOf(uniqBy<User>(maybeUsers, (user) => user.id)).toEqualTypeOf<User[]>();

// @ts-expect-error The iteratee gets no index.
uniqBy(users, (user: User, index: number) => user.id + index);

export const distinctOn = <T>(list: T[], iteratee: ValueIteratee<T>): T[] => uniqBy(list, iteratee);
