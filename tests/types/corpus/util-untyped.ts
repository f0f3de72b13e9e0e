// The math and util methods on data, paths and callbacks that the compiler knows only in part.
import * as _ from 'lodash';
import {
  anyList,
  anything,
  cart,
  count,
  flag,
  gappyUsers,
  maybeCount,
  maybeText,
  maybeUsers,
  mixed,
  mystery,
  names,
  nullableText,
  path,
  scores,
  text,
  user,
  users,
  type User,
} from './app.js';

export const sumMapped: number =
  _.sum(_.map(users, path)) + _.sum(_.values(scores)) + _.sum(mixed) + _.sum([mystery]) + _.sum(names);
export const sumMaybe: number =
  _.sumBy(maybeUsers, maybeText) +
  _.sumBy(gappyUsers, 'age') +
  _.sumBy(anyList, (each) => each.n) +
  _.sumBy(users, 'name');
export const meanLoose: number =
  _.mean(anything) + _.meanBy(anything, 'n') + _.meanBy(users, path) + _.mean([maybeCount]);
export const maxLoose: number = _.max(anything) as number;
export const maxLooseTyped: number | undefined = _.max(anything);
export const maxByLoose = _.maxBy(anything, (each: User) => each.age)?.name;
export const maxEither = _.max(flag ? names : names);
export const addAny: number =
  _.add(anything, anything) +
  _.multiply(anything, 2) +
  _.subtract(1, anything) +
  _.divide(anything, anything);
export const clampAny: number =
  _.clamp(anything, 0, 1) + _.ceil(anything, anything) + _.random(anything) + _.random(anything, anything);
export const randomMaybe: number = _.random(1, 2, flag) + _.random(5, flag) + _.random();
export const rangeAny: number[] = [
  ..._.range(anything),
  ..._.range(0, anything, maybeCount),
  ..._.rangeRight(0, maybeCount),
];
export const timesConstant: string[] = _.times(2, _.constant('a'));
export const timesString: string[] = _.times(2, String);
export const timesStub: string[][] = _.times(2, _.stubArray);
export const timesTyped: number[] = _.times(anything);
export const attemptedAny = _.attempt(JSON.parse, text).id;
export const attemptedTyped = _.attempt((id: number) => id, 1);
export const boundAll = _.bindAll(cart, _.functions(cart));
export const boundNames = _.bindAll(cart, 'add', 'total');
export const condLoose = _.cond([
  [_.isString, _.trim],
  [_.isNumber, String],
  [_.stubTrue, _.constant('')],
] as any)();
export const condMatches = _.cond([
  [_.matches({ a: 1 }), _.constant('A')],
  [_.stubTrue, _.constant('B')],
])({ a: 1 });
export const condUnfinished: string = _.cond<User, string>([[(each) => each.active, (each) => each.name]])(
  user,
);
export const condInferred: string = _.cond([[(each: User) => each.active, (each: User) => each.name]])(user);
export const condNoArguments: number = _.cond([[() => flag, () => 1]])();
export const defaultNull: string = _.defaultTo(nullableText, '');
export const defaultAny: string = _.defaultTo(anything, '');
export const defaultTyped: string = _.defaultTo<string>(maybeText, '');
export const flowLoose = _.flow([_.trim, _.words])(text).length;
export const flowLooseAny = _.flow(anyList)(text).id;
export const flowSpread = _.flow(...anyList)(text).id;
export const flowTyped: number = _.flow<[string], string, number>(_.trim, (each) => each.length)(text);
export const flowRightLong: string = _.flowRight(
  (n) => n.toFixed(),
  (n: number) => n,
  (n: number) => n,
  (n: number) => n,
  (n: number) => n,
  (n: number) => n,
)(1);
export const flowRightLoose = _.flowRight([_.words, _.trim])(text).length;
export const flowEmpty = _.flow()(1);
export const flowMixed = _.flow([(each: User) => each.name, _.trim])(user).length;
export const flowUntyped = _.flow([(each) => each.name, (name) => name.trim()])(user).length;
export const identityTyped: (each: User) => User = _.identity;
export const iterateePattern: (each: User) => boolean = _.iteratee({ active: true });
export const iterateeDynamic: string = _.iteratee(path)(user).trim();
export const iterateeMissing: string = _.iteratee('nickname')(user);
export const iterateeMaybe = _.iteratee(anything)(user);
export const iterateeUnion = _.iteratee(flag ? 'name' : { active: true })(user);
export const matchesTyped = _.matches<Partial<User>, User>({ id: 1 })(user);
export const matchesPropertyTyped = _.matchesProperty<string, User>('name', 'a')(user);
export const methodDynamic = _.method(path)(cart).id;
export const methodMissing: string = _.method('save', 1)(cart);
export const methodOfDynamic = _.methodOf(cart)(path).id;
export const mixedTyped = _.mixin(cart, { twice: (n: number) => n * 2 }, { chain: false }).owner;
export const nthLoose = _.nthArg(count)(1, 'a').length;
export const nthNothing = _.nthArg()(user).name;
export const overTyped: string[] = _.over([(each: User) => each.name, (each: User) => each.role])(user);
export const overLoose = _.over(['name', 'age'] as any)(user);
export const overEveryTyped = users.filter((each) =>
  _.overEvery<User>(
    (one) => one.active,
    (one) => one.age > 1,
  )(each),
);
export const overEveryMany = _.overEvery((a: number, b: number) => a > b)(1, 2);
export const overSomeFilter: User[] = _.filter(
  users,
  _.overSome([_.matches({ id: 1 }), _.matchesProperty('id', 2)]),
);
export const propertyMissing: string[] = users.map(_.property('nickname'));
export const propertySort: User[] = _.sortBy(users, _.property('name'));
export const propertyOfMissing: string = _.propertyOf(user)('nickname');
export const propertyOfDynamic = _.propertyOf(user)(path).trim();
export const propertyOfAssumed: string = _.propertyOf(user)('address.city');
export const stubbed = _.stubObject().id + _.stubArray()[0].id;
export const stubFlag: boolean = _.stubTrue();
export const uniqueMaybe: string = _.uniqueId(maybeText);
export const noopResult: () => void = _.noop;
