import { expectTypeOf } from 'vitest';
import { takeRightWhile } from './takeRightWhile.js';

type User = { id: number; name: string };
declare const users: readonly User[];

expectTypeOf(takeRightWhile([1, 'a'], (value): value is string => typeof value === 'string')).toEqualTypeOf<
  string[]
>();
expectTypeOf(takeRightWhile(users, 'name')).toEqualTypeOf<User[]>();
