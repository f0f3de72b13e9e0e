import { expectTypeOf } from 'vitest';
import { applyIf } from './applyIf.js';

declare const input: string | boolean;
const isText = (value: unknown): value is string => typeof value === 'string';

expectTypeOf(applyIf(input, (text) => text.length, isText)).toEqualTypeOf<number | boolean>();
expectTypeOf(applyIf([1], (list) => list.join(), 'length')).toEqualTypeOf<string | number[]>();

// @ts-expect-error Nothing shows that the value is text.
applyIf(input, (text: string) => text.length, Boolean);
