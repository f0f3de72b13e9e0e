import { expectTypeOf } from 'vitest';
import { attempt } from './attempt.js';

expectTypeOf(attempt((n: number) => n.toFixed(), 1)).toEqualTypeOf<string | Error>();
