import { expectTypeOf } from 'vitest';
import type { Server, User } from '../../../../tests/support/shapes.js';
import { mapKeys } from './mapKeys.js';

declare const users: readonly User[];
declare const byId: Record<string, User> | undefined;
declare const server: Server;

expectTypeOf(mapKeys(byId, (user, id) => user.name + id)).toEqualTypeOf<Record<string, User>>();
expectTypeOf(mapKeys(server, (_, key) => key.toUpperCase())).toEqualTypeOf<Record<string, string | number>>();
expectTypeOf(mapKeys(users, 'name')).toEqualTypeOf<Record<string, User>>();
