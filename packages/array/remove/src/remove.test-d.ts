import { expectTypeOf } from 'vitest';
import { remove } from './remove.js';

type User = { id: number; name: string };
declare const maybeUsers: User[] | undefined;

expectTypeOf(remove([1, 'a'], (value): value is string => typeof value === 'string')).toEqualTypeOf<
  string[]
>();
expectTypeOf(remove(maybeUsers, { id: 1 })).toEqualTypeOf<User[]>();
