import { expectTypeOf } from 'vitest';
import { memoizeOne } from './memoizeOne.js';

const label = memoizeOne(
  (user: { id: number }) => `${user.id}`,
  ([user], [last]) => user.id === last.id,
);
expectTypeOf(label({ id: 1 })).toEqualTypeOf<string>();
label.clear();

// @ts-expect-error It takes a user.
label(1);
