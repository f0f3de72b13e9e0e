import { expectTypeOf } from 'vitest';
import { takeWhile } from './takeWhile.js';

type User = { id: number; name: string };
declare const users: readonly User[];

expectTypeOf(takeWhile([1, 'a'], (value): value is number => typeof value === 'number')).toEqualTypeOf<
  number[]
>();
expectTypeOf(takeWhile(users, (user, index) => user.id > index)).toEqualTypeOf<User[]>();
