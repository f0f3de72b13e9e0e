import { expectTypeOf } from 'vitest';
import { compareBy } from './compareBy.js';

declare const users: { name: string; age?: number }[];
users.sort(compareBy('age', (user) => user.name.length, { by: (user) => user.name, order: 'desc' }));
users.sort(compareBy({ by: 'name', compare: new Intl.Collator().compare }, ['name', 'length']));
users.sort(compareBy('name.length'));
expectTypeOf(compareBy((text: string) => text.length)).toEqualTypeOf<
  (left: string, right: string) => number
>();

// @ts-expect-error A user has no height.
users.sort(compareBy((user) => user.height));
// @ts-expect-error The order is 'asc' or 'desc'.
compareBy({ order: 'down' });
