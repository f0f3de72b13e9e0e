import { expectTypeOf } from 'vitest';
import type { Server, User } from '../../../../tests/support/shapes.js';
import { mapValues } from './mapValues.js';

declare const users: readonly User[];
declare const byId: Record<string, User> | undefined;
declare const server: Server;

expectTypeOf(mapValues(server, String)).toEqualTypeOf<{ host: string; port: string }>();
expectTypeOf(mapValues(byId, (user) => user.age)).toEqualTypeOf<Record<string, number>>();
expectTypeOf(mapValues<User, number>(byId, (user: User) => user.age)).toEqualTypeOf<Record<string, number>>();
expectTypeOf(mapValues({ boss: users[0] }, 'name')).toEqualTypeOf<{ boss: string }>();
expectTypeOf(mapValues(users, 'age')).toEqualTypeOf<Record<string, number>>();
export const flags = <T extends object>(object: T): Record<keyof T, boolean> => mapValues(object, Boolean);

// @ts-expect-error A port has no length.
mapValues(server, (value) => value.length);
