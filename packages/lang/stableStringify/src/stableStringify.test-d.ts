import { expectTypeOf } from 'vitest';
import { stableStringify } from './stableStringify.js';

declare const maybe: object | undefined;
declare const anything: unknown;
expectTypeOf(stableStringify({ a: 1 }, { space: 2 })).toEqualTypeOf<string>();
expectTypeOf(stableStringify(maybe)).toEqualTypeOf<string | undefined>();
expectTypeOf(stableStringify(anything)).toEqualTypeOf<string | undefined>();
expectTypeOf(stableStringify(JSON.parse('1'))).toEqualTypeOf<string>();
expectTypeOf([{}].map(stableStringify)).toEqualTypeOf<string[]>();
export const toKey = <T>(value: T): string | undefined => stableStringify(value);
export const toRowKey = <T extends object>(row: T): string => stableStringify(row);

// @ts-expect-error The indent goes in the options.
stableStringify({}, 2);
