import { expectTypeOf } from 'vitest';
import { isEmpty } from './isEmpty.js';

declare const tags: string[] | undefined;
if (isEmpty(tags)) expectTypeOf(tags?.length).toEqualTypeOf<number | undefined>();
else expectTypeOf(tags).toEqualTypeOf<string[]>();

declare const title: string | null;
if (!isEmpty(title)) expectTypeOf(title).toEqualTypeOf<string>();

const literal = { port: 80 };
if (!isEmpty(literal)) expectTypeOf(literal.port).toEqualTypeOf<number>();

declare const loose: any;
if (!isEmpty(loose)) expectTypeOf(loose).toBeAny();
else expectTypeOf(loose).toBeAny();

export const firstOf = <T>(list: T[] | undefined): T | undefined => (isEmpty(list) ? undefined : list[0]);
