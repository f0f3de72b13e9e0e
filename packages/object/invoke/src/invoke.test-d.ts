import { expectTypeOf } from 'vitest';
import type { Server, User } from '../../../../tests/support/shapes.js';
import { invoke } from './invoke.js';

declare const users: readonly User[];
declare const server: Server;

expectTypeOf(invoke(server, 'host.split', '.')).toEqualTypeOf<string[]>();
expectTypeOf(invoke(users[0], 'home.city.trim')).toEqualTypeOf<string | undefined>();
expectTypeOf(invoke(server, 'close' as string)).toBeAny();
