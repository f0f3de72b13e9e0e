import { expectTypeOf } from 'vitest';
import { diff } from './diff.js';

const [first] = diff({ a: 1 }, [2]);
expectTypeOf(first.type).toEqualTypeOf<'add' | 'remove' | 'change'>();
expectTypeOf(first.path).toEqualTypeOf<PropertyKey[]>();
expectTypeOf(first.after).toBeUnknown();
