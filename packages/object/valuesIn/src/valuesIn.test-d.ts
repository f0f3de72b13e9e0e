import { expectTypeOf } from 'vitest';
import type { Server, User } from '../../../../tests/support/shapes.js';
import { valuesIn } from './valuesIn.js';

declare const byId: Record<string, User> | undefined;
declare const server: Server;

expectTypeOf(valuesIn(byId)).toEqualTypeOf<User[]>();
expectTypeOf(valuesIn(server)).toEqualTypeOf<(string | number)[]>();
