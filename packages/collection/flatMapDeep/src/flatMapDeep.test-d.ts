import { expectTypeOf } from 'vitest';
import type { User } from '../../../../tests/support/shapes.js';
import { flatMapDeep } from './flatMapDeep.js';

declare const users: readonly User[];
declare const byId: Record<string, User> | undefined;

expectTypeOf(flatMapDeep(users, (user) => [[user.roles]])).toEqualTypeOf<string[]>();
expectTypeOf(flatMapDeep(byId, 'roles')).toEqualTypeOf<string[]>();
