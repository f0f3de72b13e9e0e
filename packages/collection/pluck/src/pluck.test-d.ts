import { expectTypeOf } from 'vitest';
import type { User } from '../../../../tests/support/shapes.js';
import { pluck } from './pluck.js';

declare const users: readonly User[];
expectTypeOf(pluck(users, 'age')).toEqualTypeOf<number[]>();
expectTypeOf(pluck(new Set(users), 'home.city')).toEqualTypeOf<(string | undefined)[]>();
expectTypeOf(pluck(users, ['roles', 0])).toEqualTypeOf<string[]>();
export const column = <T, K extends keyof T>(rows: T[], key: K): T[K][] => pluck(rows, key);

// @ts-expect-error A function is not a path.
pluck(users, (user: User) => user.age);
