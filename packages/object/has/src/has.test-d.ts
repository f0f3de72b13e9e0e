import { expectTypeOf } from 'vitest';
import { has } from './has.js';

declare const thrown: unknown;
if (has(thrown, 'code')) expectTypeOf(thrown.code).toEqualTypeOf<unknown>();
// @ts-expect-error A path is not a key.
if (has(thrown, 'a.b')) void thrown['a.b'];

declare const user: { name: string } | undefined;
if (has(user, 'name')) expectTypeOf(user.name).toEqualTypeOf<string>();
else expectTypeOf(user).toEqualTypeOf<{ name: string } | undefined>();
