import { expectTypeOf } from 'vitest';
import { cloneDeep } from './cloneDeep.js';

declare const state: { seen: Set<string> } | undefined;

expectTypeOf(cloneDeep(state)).toEqualTypeOf<{ seen: Set<string> } | undefined>();
expectTypeOf([new Date()].map(cloneDeep)).toEqualTypeOf<Date[]>();
