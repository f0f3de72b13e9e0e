import { expectTypeOf } from 'vitest';
import { invariant } from './invariant.js';

declare const id: string | number | null;
invariant(typeof id === 'string', () => 'An id is text');
expectTypeOf(id).toEqualTypeOf<string>();

// @ts-expect-error A message is text.
invariant(true, 404);
