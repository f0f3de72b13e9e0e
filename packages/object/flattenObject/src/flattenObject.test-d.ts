import { expectTypeOf } from 'vitest';
import { flattenObject } from './flattenObject.js';

interface Settings {
  theme: { dark: boolean };
}
declare const settings: Settings;
expectTypeOf(flattenObject(settings, { depth: 2 })).toEqualTypeOf<Record<string, unknown>>();
expectTypeOf([settings].map(flattenObject)).toEqualTypeOf<Record<string, unknown>[]>();

// @ts-expect-error Text has no leaves.
flattenObject('a');
