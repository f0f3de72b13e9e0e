import { expectTypeOf } from 'vitest';
import { property } from './property.js';

declare const users: { home: { city: string } }[];

expectTypeOf(users.map(property('home.city'))).toEqualTypeOf<string[]>();
expectTypeOf(property(['home', 'city'])(users[0])).toEqualTypeOf<string>();
expectTypeOf(property<Date, number>('x')).toEqualTypeOf<(object: Date) => number>();

// @ts-expect-error An object is not a path.
property({});
