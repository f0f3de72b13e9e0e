import { expectTypeOf } from 'vitest';
import { cloneDeepWith } from './cloneDeepWith.js';

declare const log: { at: Date };
const dateToText = (value: unknown) => (value instanceof Date ? value.toJSON() : undefined);

const same = cloneDeepWith(log, (value, key) => (key === 'at' ? new Date(value) : undefined));
expectTypeOf(same).toEqualTypeOf<{ at: Date }>();

const changed: { at: string } = cloneDeepWith(log, dateToText);
expectTypeOf(changed.at).toEqualTypeOf<string>();

// @ts-expect-error A customizer is a function.
cloneDeepWith(log, 'at');
