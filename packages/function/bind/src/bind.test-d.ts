import { expectTypeOf } from 'vitest';
import { bind } from './bind.js';

declare function send(this: { host: string }, to: string, size: number): Date;

expectTypeOf(bind(send, { host: 'a' })).toEqualTypeOf<(to: string, size: number) => Date>();
expectTypeOf(bind(send, { host: 'a' }, bind.placeholder, 1)).toEqualTypeOf<(to: string) => Date>();
expectTypeOf(bind(Math.abs, null, 1)).toEqualTypeOf<() => number>();

expectTypeOf(bind(send, 1)()).toBeAny();
