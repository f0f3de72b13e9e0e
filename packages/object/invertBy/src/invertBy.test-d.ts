import { expectTypeOf } from 'vitest';
import type { Server, User } from '../../../../tests/support/shapes.js';
import { invertBy } from './invertBy.js';

declare const byId: Record<string, User> | undefined;
declare const server: Server;

expectTypeOf(invertBy(byId, (user) => user.age)).toEqualTypeOf<Record<string, string[]>>();

// @ts-expect-error A port has no length.
invertBy(server, (value) => value.length);
