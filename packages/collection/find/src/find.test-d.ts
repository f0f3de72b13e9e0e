import { expectTypeOf } from 'vitest';
import type { User } from '../../../../tests/support/shapes.js';
import { find } from './find.js';

declare const users: readonly User[];
declare const byId: Record<string, User> | undefined;
declare const mixed: (string | number)[];
declare const tags: Set<string | number>;
declare function isText(value: unknown): value is string;

expectTypeOf(find(mixed, isText)).toEqualTypeOf<string | undefined>();
expectTypeOf(find(tags, isText, 1)).toEqualTypeOf<string | undefined>();
expectTypeOf(find<User>(users, { name: 'Ines' })).toEqualTypeOf<User | undefined>();
expectTypeOf(find(byId, (user) => user.age)).toEqualTypeOf<User | undefined>();

// @ts-expect-error A user has no height.
find(users, { height: 2 });
