import { expectTypeOf } from 'vitest';
import type { Server, User } from '../../../../tests/support/shapes.js';
import { result } from './result.js';

declare const users: readonly User[];
declare const server: Server;

expectTypeOf(result({ size: () => server.port }, 'size')).toEqualTypeOf<number>();
expectTypeOf(result(users[0], 'home.city', () => server.port)).toEqualTypeOf<string | number>();
expectTypeOf(result({ inner: () => server }, 'inner.port')).toBeAny();
expectTypeOf(result<string>(server, 'host')).toEqualTypeOf<string>();
