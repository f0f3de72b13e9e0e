import { expectTypeOf } from 'vitest';
import { bound } from './bound.js';

expectTypeOf(bound(new Set<string>(), 'has')).toEqualTypeOf<(value: string) => boolean>();

// @ts-expect-error The size is no method.
bound(new Set(), 'size');
