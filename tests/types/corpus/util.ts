import * as _ from 'lodash';
import {
  anything,
  cart,
  carts,
  config,
  count,
  flag,
  label,
  maybeCount,
  maybeText,
  maybeUsers,
  names,
  numbers,
  path,
  scores,
  text,
  user,
  users,
  type Cart,
  type Config,
  type Dictionary,
  type User,
} from './app.js';

export const parsed: Config | Error = _.attempt(() => JSON.parse(text) as Config);
export const attempted: string | Error = _.attempt<string>(label, 'a', 1, true);
export const bound: Cart = _.bindAll(cart, ['add', 'total']);
export const grade: (score: number) => string = _.cond([
  [(score: number) => score > 5, _.constant('pass')],
  [_.stubTrue, _.constant('fail')],
]);
export const typedCond: string = _.cond<User, string>([
  [_.matches({ role: 'admin' }), (each) => each.name],
  [_.stubTrue, () => 'guest'],
])(user);
export const isAdult: (each: { age: number }) => boolean = _.conforms({ age: (age: number) => age >= 18 });
export const always: () => Config = _.constant(config);
export const port: number = _.defaultTo(maybeCount, 80);
export const titleOrNull: string | null = _.defaultTo(maybeText, null);
export const listOrEmpty: User[] = _.defaultTo(maybeUsers, []);
export const slug: (title: string) => string = _.flow(_.deburr, _.trim, _.kebabCase);
export const normalised: string[] = names.map(_.flow(_.toLower, _.deburr));
export const plainGrade: number = _.cond([
  [() => flag, () => 1],
  [_.stubTrue, () => 2],
])();
export const headcount: number = _.flow(
  (all: User[]) => all.filter((each) => each.active),
  (all) => all.length,
)(users);
export const listedFlow: string = _.flow([_.trim, _.toLower, _.kebabCase])(text);
export const spreadFlow: number = _.flow(...[Math.abs, Math.sqrt])(count);
export const composed: (id: number) => string = _.flowRight(_.kebabCase, (id: number) => `order ${id}`);
export const listedComposition: string = _.flowRight([_.kebabCase, _.trim])(text);
export const same: User = _.identity(user);
export const ascending: number[] = _.sortBy(numbers, _.identity);
export const viaIteratee: string[] = users.map(_.iteratee('name'));
export const isAdmin: (each: User) => boolean = _.matches({ role: 'admin' });
export const guest: User | undefined = users.find(_.matchesProperty('role', 'guest'));
export const totals: number[] = carts.map(_.method('total'));
export const called: number = _.methodOf(cart)('total');
export const mixedIn: object = _.mixin({}, { shout: (word: string) => word.toUpperCase() });
export const onClose: (event: Event) => void = _.noop;
export const nothing: void = _.noop(user, count);
export const stamp: number = _.now();
export const second: string = _.nthArg(1)('a', 'b');
export const range: number[] = _.over(Math.min, Math.max)(1, 2);
export const typedOver: number[] = _.over<number>([Math.min, Math.max])(...numbers);
export const eligible: boolean = _.overEvery([(each: User) => each.active, (each: User) => each.age > 18])(
  user,
);
export const blank: boolean = _.overSome([_.isNil, _.isEmpty])(text);
export const nameOf: (each: User) => string = _.property('name');
export const typedProperty: string[] = users.map(_.property<User, string>('address.city'));
export const dynamicProperty: (each: User) => string = _.property(path);
export const looked: number[] = names.map(_.propertyOf(scores));
export const lookedByPath: string = _.propertyOf(config)(path);
export const steps: number[] = [
  ..._.range(5),
  ..._.range(1, count),
  ..._.range(0, 10, 2),
  ..._.rangeRight(3),
];
export const ramps: number[][] = _.map(numbers, _.range);
export const stubs: [string[], boolean, boolean, Dictionary<number>, string] = [
  _.stubArray(),
  _.stubFalse(),
  _.stubTrue(),
  _.stubObject(),
  _.stubString(),
];
export const indexes: number[] = _.times(3);
export const placeholders: string[] = _.times(count, (index) => index.toFixed());
export const nulls: null[] = _.times<null>(3, _.constant(null));
export const freshIds: string[] = [_.uniqueId(), _.uniqueId('row-'), ..._.times(2, () => _.uniqueId())];
export const segments: string[] = [..._.toPath(path), ..._.toPath(anything)];
export const tidied: string = _.flow([_.deburr, _.words, _.size, String])(text);

export function Dialog({
  onOpen = _.noop,
  format = _.identity,
}: {
  onOpen?: (id: number) => void;
  format?: (value: string) => string;
}): string {
  onOpen(1);
  return format(text);
}
