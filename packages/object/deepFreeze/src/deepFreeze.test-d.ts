import { expectTypeOf } from 'vitest';
import { deepFreeze } from './deepFreeze.js';

const config = deepFreeze({ db: { hosts: ['a'], at: new Date() } });
expectTypeOf(config).toEqualTypeOf<{
  readonly db: { readonly hosts: readonly string[]; readonly at: Date };
}>();
expectTypeOf(deepFreeze([1, { a: 1 }] as [1, { a: 1 }])).toEqualTypeOf<readonly [1, { readonly a: 1 }]>();

// @ts-expect-error It is read-only.
config.db.hosts[0] = 'b';
