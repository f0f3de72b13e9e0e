import { expectTypeOf } from 'vitest';
import type { Server, User } from '../../../../tests/support/shapes.js';
import { mapKeys } from './mapKeys.js';

declare const users: readonly User[];
declare const byId: Record<string, User> | undefined;
declare const server: Server;

expectTypeOf(mapKeys(byId, (user, id) => user.name + id)).toEqualTypeOf<Record<string, User>>();
expectTypeOf(mapKeys(server, (_, key) => key.toUpperCase())).toEqualTypeOf<Record<string, string | number>>();
expectTypeOf(mapKeys(users, 'name')).toEqualTypeOf<Record<string, User>>();

// Literal keys are kept for a caller who names them. Inferred, they would forbid reading or deleting by any text.
expectTypeOf(
  mapKeys<User, 'young' | 'old'>(byId, (user) => (user.age < 30 ? 'young' : 'old')),
).toEqualTypeOf<{
  young?: User;
  old?: User;
}>();
// @ts-expect-error That is not one of the keys.
mapKeys<User, 'young' | 'old'>(byId, () => 'other');
