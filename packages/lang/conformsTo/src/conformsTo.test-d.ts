import { expectTypeOf } from 'vitest';
import { conformsTo } from './conformsTo.js';

declare const server: { port: number; host: string } | undefined;

conformsTo(server, { port: (port) => expectTypeOf(port).toEqualTypeOf<number>() });

// @ts-expect-error The port is not a string.
conformsTo(server, { port: (port: string) => port });
