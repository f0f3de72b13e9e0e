import { expectTypeOf } from 'vitest';
import _, { chain, filter, first, map, type Chain, type Underscore, type Wrapper } from './index.js';

interface User {
  name: string;
  age: number;
  home: { city: string };
  greet(): string;
}
declare const users: readonly User[];
declare const user: User;
declare const maybe: User[] | null;
declare const scores: Record<string, number>;
declare const mixed: (string | number | null)[];
declare const loose: any;

// Collections
expectTypeOf(_).toEqualTypeOf<Underscore>();
expectTypeOf(map(users, (one, index) => one.age + index)).toEqualTypeOf<number[]>();
expectTypeOf(map(scores, (score, key) => key.repeat(score))).toEqualTypeOf<string[]>();
expectTypeOf(map(maybe, 'name')).toEqualTypeOf<string[]>();
expectTypeOf(map(users, ['home', 'city'])).toEqualTypeOf<string[]>();
expectTypeOf(map(users, { age: 3 })).toEqualTypeOf<boolean[]>();
expectTypeOf(map(loose, (item) => item.anything as string)).toEqualTypeOf<string[]>();
expectTypeOf(_.pluck(users, 'age')).toEqualTypeOf<number[]>();
expectTypeOf(_.invoke(users, 'greet')).toEqualTypeOf<string[]>();
expectTypeOf(filter(mixed, _.isString)).toEqualTypeOf<string[]>();
expectTypeOf(_.partition(mixed, _.isString)).toEqualTypeOf<[string[], (number | null)[]]>();
expectTypeOf(_.compact(mixed)).toEqualTypeOf<(string | number)[]>();
expectTypeOf(_.findWhere(users, { name: 'a' })).toEqualTypeOf<User | undefined>();
expectTypeOf(_.reduce(users, (total, one) => total + one.age, 0)).toEqualTypeOf<number>();
expectTypeOf(_.groupBy(users, 'age')).toEqualTypeOf<Record<string, User[]>>();
expectTypeOf(_.max(users, 'age')).toEqualTypeOf<User | number>();
expectTypeOf(
  _.sortBy(
    users,
    function (this: User, one) {
      return one.age - this.age;
    },
    user,
  ),
).toEqualTypeOf<User[]>();
// @ts-expect-error A pattern's values have the item's types.
_.where(users, { age: 'old' });
// @ts-expect-error The callback gets users.
_.each(users, (one: string) => one);

export function generic<T>(items: T[], test: (item: T) => boolean): T[] {
  return _.sortBy(_.uniq(filter(items, test)), (item) => test(item));
}

// Arrays
expectTypeOf(first(users)).toEqualTypeOf<User | undefined>();
expectTypeOf(first(users, 2)).toEqualTypeOf<User[]>();
expectTypeOf(_.flatten([1, [2, [3]]])).toEqualTypeOf<number[]>();
expectTypeOf(_.flatten([[[1]]], true)).toEqualTypeOf<number[][]>();
expectTypeOf(_.uniq(users, true, 'age')).toEqualTypeOf<User[]>();
expectTypeOf(_.zip(users, ['a'])).toEqualTypeOf<[User, string][]>();
expectTypeOf(_.unzip(_.zip(users, ['a']))).toEqualTypeOf<[User[], string[]]>();
expectTypeOf(_.object(['a'], [1])).toEqualTypeOf<Record<string, number>>();
expectTypeOf(_.object(_.pairs(scores))).toEqualTypeOf<Record<string, number>>();

// Objects
expectTypeOf(_.pick(user, 'name', ['age'])).toEqualTypeOf<Pick<User, 'name' | 'age'>>();
expectTypeOf(_.omit(user, 'home')).toEqualTypeOf<Omit<User, 'home'>>();
expectTypeOf(_.pick(user, (_value, key) => key.length > 3)).toEqualTypeOf<Partial<User>>();
expectTypeOf(_.extend({ a: 1 }, { b: '' }, null)).toEqualTypeOf<{ a: number } & { b: string }>();
expectTypeOf(_.mapObject({ a: 1 }, String)).toEqualTypeOf<{ a: string }>();
expectTypeOf(_.get(user, ['home', 'city'])).toEqualTypeOf<string>();
expectTypeOf(_.get(user, 'home.city')).toEqualTypeOf<undefined>();
expectTypeOf(_.get(maybe, [0, 'age'], false as boolean)).toEqualTypeOf<number | boolean>();
expectTypeOf(_.result(user, 'greet')).toEqualTypeOf<string>();

// Functions
declare function repeat(text: string, count: number): string;
expectTypeOf(_.partial(repeat, 'a')).toEqualTypeOf<(count: number) => string>();
expectTypeOf(_.partial(repeat, _, 2)).toEqualTypeOf<(text: string) => string>();
expectTypeOf(_.bind(repeat, null, 'a')).toEqualTypeOf<(count: number) => string>();
expectTypeOf(_.compose((text: string) => text.length, repeat)('a', 2)).toEqualTypeOf<number>();
expectTypeOf(_.debounce(repeat, 10, true)('a', 1)).toEqualTypeOf<string | undefined>();
expectTypeOf(_.memoize(repeat).cache).toEqualTypeOf<Record<string, string>>();
expectTypeOf(
  _.restArguments((head: string, others: number[]) => head + others.join())('a', 1, 2),
).toEqualTypeOf<string>();
// @ts-expect-error The first argument is a string.
_.partial(repeat, 1);
// @ts-expect-error One function's result does not fit the next.
_.compose((count: number) => count, repeat);

// Wrappers
expectTypeOf(_(users)).toEqualTypeOf<Wrapper<readonly User[]>>();
expectTypeOf(chain(user)).toEqualTypeOf<Chain<User>>();
expectTypeOf(_(users).pluck('age')).toEqualTypeOf<number[]>();
expectTypeOf(_(users).size()).toEqualTypeOf<number>();
expectTypeOf(_(user).isString()).toEqualTypeOf<boolean>();
expectTypeOf(
  _(users)
    .chain()
    .where({ age: 1 })
    .map((one) => one.home)
    .pluck('city')
    .uniq()
    .first()
    .value(),
).toEqualTypeOf<string | undefined>();
expectTypeOf(
  chain(users)
    .groupBy('age')
    .mapObject((group) => group.length)
    .values()
    .push(1)
    .join()
    .value(),
).toEqualTypeOf<string>();
// @ts-expect-error A plain wrapper gives bare results.
_(users).map('name').value();

// Hooks
_.iteratee = (value: unknown) => () => value;
_.toPath = (path: string) => path.split('.');
_.templateSettings = { interpolate: /{{(.+?)}}/g };
_.partial.placeholder = {};
expectTypeOf(_.mixin({ twice: (n: number) => n * 2 }).twice(1)).toEqualTypeOf<number>();
// @ts-expect-error The template's data has a name.
_.template<{ name: string }>('')({});
