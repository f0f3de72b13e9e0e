import { expectTypeOf } from 'vitest';
import type { Server, User } from '../../../../tests/support/shapes.js';
import { at } from './at.js';

declare const users: readonly User[];
declare const server: Server;

expectTypeOf(at(server, 'host', 'port')).toEqualTypeOf<[string, number]>();
expectTypeOf(at(users[0], ['age', ['home', 'city']])).toEqualTypeOf<[number, string | undefined]>();
expectTypeOf(at(users, [0, 1] as number[])).toEqualTypeOf<User[]>();

// @ts-expect-error An object is not a path.
at(server, {});
