import { expectTypeOf } from 'vitest';
import { stack } from './stack.js';

expectTypeOf(stack<string>().pop()).toEqualTypeOf<string | undefined>();
expectTypeOf(stack(new Set([1])).state).toEqualTypeOf<number[]>();

// @ts-expect-error The items are numbers.
stack([1]).push('a');
