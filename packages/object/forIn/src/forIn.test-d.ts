import { expectTypeOf } from 'vitest';
import type { Server } from '../../../../tests/support/shapes.js';
import { forIn } from './forIn.js';

declare const server: Server;

expectTypeOf(forIn(server, (value, key) => key.length + value.toString())).toEqualTypeOf<Server>();

// @ts-expect-error A port has no length.
forIn(server, (value) => value.length);
