import { expectTypeOf } from 'vitest';
import type { Server } from '../../../../tests/support/shapes.js';
import { forOwn } from './forOwn.js';

declare const server: Server;

expectTypeOf(forOwn(server, (value, key) => key.length + value.toString())).toEqualTypeOf<Server>();

// @ts-expect-error A port has no length.
forOwn(server, (value) => value.length);
