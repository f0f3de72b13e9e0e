import * as _ from 'lodash';
import {
  Priority,
  ROLES,
  Status,
  anything,
  bag,
  carts,
  config,
  count,
  direction,
  eitherList,
  fetchUser,
  flag,
  frozenUsers,
  gappyUsers,
  grid,
  isCircle,
  isPresent,
  lines,
  log,
  looseBag,
  maybeByName,
  maybeCount,
  maybeText,
  maybeUsers,
  mixed,
  names,
  numbers,
  oneOrMany,
  order,
  orders,
  path,
  quotas,
  scores,
  shapes,
  text,
  user,
  userKey,
  users,
  usersById,
  usersByName,
  type Category,
  type Circle,
  type Config,
  type Dictionary,
  type Entity,
  type Line,
  type Order,
  type Role,
  type Shape,
  type Square,
  type User,
} from './app.js';

export const userNames: string[] = _.map(users, 'name');
export const userEmails: (string | undefined)[] = _.map(maybeUsers, 'email');
export const buyerNames: string[] = _.map(orders, 'buyer.name');
export const dynamicColumn: string[] = _.map(users, path);
export const numbered: string[] = _.map(frozenUsers, (each, index) => `${index + 1}. ${each.name}`);
export const typedMap: string[] = _.map<User, string>(users, (each) => each.name);
export const fromDictionary: string[] = _.map(usersByName, (each, key) => key.toUpperCase() + each.age);
export const dictionaryNames: string[] = _.map(maybeByName, 'name');
export const fromNumeric: number[] = _.map(usersById, (each) => each.age);
export const fromRecord: number[] = _.map(quotas, (quota) => quota * 2);
export const fromEnum: string[] = _.map(Status, (status) => status.toUpperCase());
export const fromAnything: string[] = _.map(anything, (each) => each.name);
export const keyedAnything: string[] = _.map(anything, (each, key: string) => key + each);
export const pluckedAnything: number[] = _.map(anything, 'id');
export const annotatedAnything: number[] = _.map(anything, (each: User) => each.id);
export const fromEither: string[] = _.map(eitherList, (each) => String(each));
export const fromTuple: readonly string[] = _.map(ROLES, _.upperFirst);
export const trimmed: string[] = _.map(names, _.trim);
export const parsed: number[] = _.map(names, Number);
export const matched: boolean[] = _.map(users, { active: true });
export const byProperty: string[] = _.map(users, _.property('name'));
export const loading: Promise<User[]> = Promise.all(_.map(numbers, fetchUser));
export const options: { value: number; kind: 'user' }[] = _.map(users, ({ id }) => ({
  value: id,
  kind: 'user',
}));
export const active: User[] = _.filter(users, 'active');
export const admins: User[] = _.filter(maybeUsers, { role: 'admin', active: true });
export const locals: User[] = _.filter(users, ['address.city', 'Oslo']);
export const fromAda: Order[] = _.filter(orders, { buyer: { name: 'Ada' } });
export const maybeNamed: User[] = _.filter(users, { name: maybeText });
export const maybeLeading: User[] = _.takeWhile(users, { age: maybeCount });
export const paid: Order[] = _.filter(orders, ['status', Status.Paid]);
export const adults: User[] = _.filter<User>(anything, (each) => each.age >= 18);
export const reachable: User[] = _.filter(usersByName, (each) => !!each.email);
export const circles: Circle[] = _.filter(shapes, isCircle);
export const typedCircles: Circle[] = _.filter<Shape, Circle>(shapes, isCircle);
export const strings: string[] = _.filter(mixed, _.isString);
export const known: User[] = _.filter(gappyUsers, isPresent);
export const truthy: string[] = _.filter<string>(names, Boolean);
export const filteredLoose: User[] = _.filter(anything, { active: true });
export const filled: string[] = _.filter(names, _.negate(_.isEmpty));
export const inactive: User[] = _.reject(users, 'active');
export const notBlank: string[] = _.reject(names, _.isEmpty);
export const notNil: (User | null | undefined)[] = _.reject(gappyUsers, _.isNil);
export const found: User | undefined = _.find(users, { id: 1 });
export const foundName: string | undefined = _.find(maybeByName, (each) => each.age > 3)?.name;
export const foundCircle: number | undefined = _.find(shapes, isCircle)?.radius;
export const foundByKind: Shape | undefined = _.find(shapes, { kind: 'square' });
export const foundByKey: User | undefined = _.find(users, { [path]: text });
export const foundLoose: string = _.find(anything, { id: 1 }).name;
export const foundTyped: User | undefined = _.find<User>(anything, ['id', 1]);
export const foundInTypedDictionary: User | undefined = _.find<Dictionary<User>>(usersByName, 'active');
export const foundLast: Order | undefined = _.findLast(orders, { priority: Priority.High });
export const checks: boolean[] = [
  _.every(users, 'active'),
  _.every(scores, (score) => score > 0),
  _.every([text, count]),
  _.some(maybeUsers, { role: 'admin' }),
  _.some(bag, _.isNil),
  _.some(user, _.isEmpty),
];
export const membership: boolean[] = [
  _.includes(names, maybeText),
  _.includes(text, 'a'),
  _.includes(maybeText, 'a'),
  _.includes(ROLES, text),
  _.includes(scores, 1),
  _.includes([Status.Open, Status.Paid], order.status),
  _.includes(Object.values(Status), text),
  _.includes(Status, text),
  _.includes(oneOrMany, 'a'),
];
export const perRole: Dictionary<number> = _.countBy(users, 'role');
export const perFloor: Record<string, number> = _.countBy(numbers, Math.floor);
export const byRole: Dictionary<User[]> = _.groupBy(users, 'role');
export const byStatus = _.groupBy(orders, (each) => each.status) as Record<Status, Order[]>;
export const paidCount: number = _.groupBy(orders, 'status')[Status.Paid].length;
export const typedGroups: Record<string, User[]> = _.groupBy<User>(anything, 'role');
export const looseGroups: Record<string, User[]> = _.groupBy(anything, 'role');
export const regrouped: Record<string, User[]> = _.groupBy(usersByName, (each) => each.age > 30);
export const byId: Record<number, User> = _.keyBy(users, 'id');
export const byName: Dictionary<User> = _.keyBy<User>(maybeUsers, (each) => each.name);
export const skus: string[] = _.flatMap(orders, (each) => each.lines.map((line) => line.sku));
export const orderLines: Line[] = _.flatMap(orders, 'lines');
export const typedLines: Line[] = _.flatMap<Order, Line>(orders, (each) => each.lines);
export const addresses: string[] = _.flatMap(users, (each) => (each.email ? [each.email] : []));
export const ungrouped: User[] = _.flatMap(byRole);
export const deepTags: string[] = _.flatMapDeep(users, (each) => [each.tags, [[each.name]]]);
export const typedDeepTags: string[] = _.flatMapDeep<User, string>(users, (each) => [[each.tags]]);
export const depthTags: string[] = _.flatMapDepth(users, (each) => [[each.name]], 2);
export const totals: number[] = _.invokeMap(carts, 'total');
export const shouted: string[] = _.invokeMap(names, String.prototype.toUpperCase);
export const sorted: User[] = _.sortBy(users, 'age', (each) => each.name);
export const sortedByList: User[] = _.sortBy(frozenUsers, ['role', (each) => -each.age]);
export const sortedValues: User[] = _.sortBy(usersByName, [(each) => each.joined]);
export const sortedPlain: number[] = _.sortBy(numbers);
export const sortedPairs: [string, number][] = _.sortBy(_.toPairs(scores), 1);
export const ordered: User[] = _.orderBy(users, ['age', 'name'], ['desc', 'asc']);
export const orderedByState: User[] = _.orderBy(maybeUsers, userKey, direction);
export const orderedByFunction: User[] = _.orderBy<User>(
  users,
  [(each) => each.name.toLowerCase(), path],
  [flag ? 'asc' : 'desc'],
);
export const halves: [User[], User[]] = _.partition(users, 'active');
export const kinds: [Circle[], Square[]] = _.partition(shapes, isCircle);
export const revenue: number = _.reduce(lines, (total, line) => total + line.price, 0);
export const index: Dictionary<User> = _.reduce(users, (all, each) => ({ ...all, [each.name]: each }), {});
export const typedReduce: string[] = _.reduce<User, string[]>(users, (all, each) => [...all, each.name], []);
export const keysAbove: string[] = _.reduce(
  scores,
  (all: string[], score, key) => (score > 1 ? all.concat(key) : all),
  [],
);
export const looseReduce: number = _.reduce(anything, (total, each) => total + each.price, 0);
export const largest: number | undefined = _.reduce(numbers, (a, b) => Math.max(a, b));
export const reversedCells: number[] = _.reduceRight(grid, (all, cells) => all.concat(cells), [] as number[]);
export const winner: User | undefined = _.sample(users);
export const someRole: Role = _.sample(ROLES);
export const jury: User[] = _.shuffle(_.sampleSize(usersByName, 3));
export const sizes: number = _.size(maybeUsers) + _.size(scores) + _.size(maybeText) + _.size(anything);
export const visited: User[] = _.forEach(users, (each, position) => log(each.name, position.toFixed()));
export const dynamicLines: Line[] = _.flatMap(orders, path);
export const cities: (string | undefined)[] = _.map(users, 'address.city');
export const distinctTags: string[] = _.uniq(_.flatten(_.map(users, 'tags')));
export const fromGaps: unknown[] = _.map(gappyUsers, 'name');
export const sections: { role: string; total: number }[] = _.map(_.groupBy(users, 'role'), (group, role) => ({
  role,
  total: _.sumBy(group, 'age'),
}));
export const bagKeys: string[] = _.map(bag, (_value, key) => key);
export const looseValues: User[] = _.filter(looseBag, 'active');
export const byTag: User[] = _.filter(users, { tags: ['new'] });
export const byPartial: User | undefined = _.find(users, {} as Partial<User>);
export const byLoosePattern: User[] = _.filter(users, anything);
export const byNestedGap: Order[] = _.filter(orders, { buyer: { email: maybeText } });
export const sortedAnything: User[] = _.sortBy(anything, 'name');
export const sortedLoosely: User[] = _.orderBy(anything, (each) => each.age, 'desc');
export const sortedByNames: User[] = _.orderBy(users, names, [direction]);
export const keyedLoosely: Dictionary<User> = _.keyBy(anything, 'id');
export const keyedByConstant: Dictionary<string> = _.keyBy(ROLES);
export const mergedAll: Config = _.reduce([config, config], (all, each) => _.merge(all, each), config);

export function walk(): void {
  _.forEach(maybeUsers, (each) => {
    if (each.active) return false;
    log(each.name);
  });
  _.forEach(maybeByName, (each, key) => log(each.name, key.length));
  _.forEach(config, (value, key) => log(value, key.toUpperCase()));
  _.forEach(anything, (value, key) => log(value.id, looseBag[key]));
  _.forEach(anything, (value: User, key: string) => log(value.id, key));
  _.forEach<User>(frozenUsers, (each) => log(each.name));
  _.each(numbers, async (id) => {
    await fetchUser(id);
  });
  _.each(document.querySelectorAll('a'), (link) => log(link.href));
  _.forEachRight(text, (letter) => log(letter.toUpperCase()));
  _.eachRight(scores, (score) => log(score.toFixed()));
}

export function pluck<T, K extends keyof T>(list: T[], key: K): T[K][] {
  return _.map(list, key);
}

export function ids<T extends Entity>(list: readonly T[]): number[] {
  return _.map(list, 'id');
}

export function mapDictionary<T, R>(all: Record<string, T>, change: (value: T, key: string) => R): R[] {
  return _.map(all, change);
}

export function searchDictionary<T>(
  all: Dictionary<T>,
  test: (value: T) => boolean,
): [T[], T | undefined, boolean, T[]] {
  return [_.filter(all, test), _.find(all, test), _.some(all, test), _.sortBy(all, test)];
}

export function visitAll<T extends object>(object: T, visit: (value: T[keyof T], key: string) => void): void {
  _.forEach(object, visit);
}

export function foldDictionary<T>(all: Record<string, T>): T[] {
  return _.reduce(all, (list, value) => [...list, value], [] as T[]);
}

export class Table<Row extends Entity> {
  constructor(
    private rows: Row[],
    private byKey: Record<string, Row>,
  ) {}
  sorted(key: keyof Row, order: 'asc' | 'desc'): Row[] {
    return _.orderBy(this.rows, [key], [order]);
  }
  where(pattern: Partial<Row>): Row[] {
    return _.filter(this.rows, _.matches(pattern));
  }
  byId(id: number): Row | undefined {
    return _.find(this.rows, ['id', id]);
  }
  grouped(key: keyof Row): Dictionary<Row[]> {
    return _.groupBy(this.rows, key);
  }
  indexed(): Dictionary<Row> {
    return _.keyBy(this.byKey, (each) => each.id);
  }
  ids(): number[] {
    return _.map(this.byKey, (each) => each.id);
  }
}

export function titles(level: Category[]): string[] {
  return _.flatMap(level, (each) => [each.title, ...titles(each.children)]);
}
