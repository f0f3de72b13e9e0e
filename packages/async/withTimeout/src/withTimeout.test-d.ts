import { expectTypeOf } from 'vitest';
import { withTimeout } from './withTimeout.js';

expectTypeOf(withTimeout(Promise.resolve(1), 5)).toEqualTypeOf<Promise<number>>();
expectTypeOf(withTimeout((signal) => fetch('/', { signal }), 5)).toEqualTypeOf<Promise<Response>>();

// @ts-expect-error The limit is needed.
void withTimeout(Promise.resolve(1));
