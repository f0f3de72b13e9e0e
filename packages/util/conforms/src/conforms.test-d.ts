import { expectTypeOf } from 'vitest';
import { conforms } from './conforms.js';

declare const servers: { port: number; host: string }[];

expectTypeOf(servers.filter(conforms({ port: (port: number) => port > 80 }))).toEqualTypeOf<typeof servers>();
conforms<(typeof servers)[0]>({ host: (host) => expectTypeOf(host).toEqualTypeOf<string>() });

// @ts-expect-error A rule is a function.
conforms<{ port: number }>({ port: 80 });
