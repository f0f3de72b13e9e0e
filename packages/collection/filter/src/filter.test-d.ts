import { expectTypeOf } from 'vitest';
import type { User } from '../../../../tests/support/shapes.js';
import { filter } from './filter.js';

declare const users: readonly User[];
declare const byId: Record<string, User> | undefined;
declare const mixed: (string | number)[];
declare const tags: Set<string | number>;
declare function isText(value: unknown): value is string;

expectTypeOf(filter(mixed, isText)).toEqualTypeOf<string[]>();
expectTypeOf(filter(tags, isText)).toEqualTypeOf<string[]>();
expectTypeOf(filter<User>(users, { age: 3 })).toEqualTypeOf<User[]>();
expectTypeOf(filter(byId, (user, id) => user.name === id)).toEqualTypeOf<User[]>();
expectTypeOf(filter(users, ['home.city', 'Oslo'])).toEqualTypeOf<User[]>();

// @ts-expect-error An age is a number.
filter(users, { age: 'three' });
