import { expectTypeOf } from 'vitest';
import type { Server } from '../../../../tests/support/shapes.js';
import { forOwnRight } from './forOwnRight.js';

declare const server: Server;

expectTypeOf(forOwnRight(server, (value, key) => key.length + value.toString())).toEqualTypeOf<Server>();

// @ts-expect-error A port has no length.
forOwnRight(server, (value) => value.length);
