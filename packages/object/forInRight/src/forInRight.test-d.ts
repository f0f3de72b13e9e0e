import { expectTypeOf } from 'vitest';
import type { Server } from '../../../../tests/support/shapes.js';
import { forInRight } from './forInRight.js';

declare const server: Server;

expectTypeOf(forInRight(server, (value, key) => key.length + value.toString())).toEqualTypeOf<Server>();

// @ts-expect-error A port has no length.
forInRight(server, (value) => value.length);
