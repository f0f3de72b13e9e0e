// Fifty chains as applications write them. tests/packed/type-corpus.test.ts counts what they cost the compiler.
import * as _ from 'lodash';
import { config, orders, user, users, type Dictionary, type Line, type Order, type User } from './app.js';

declare const totals: Dictionary<number>;
declare const ids: number[];
declare const title: string;

export const a1: string[] = _.chain(users).filter('active').map('name').value();
export const a2: User[] = _.chain(users).sortBy('age').take(3).value();
export const a3: number = _.chain(orders)
  .flatMap((order) => order.lines)
  .sumBy((line) => line.price)
  .value();
export const a4: Dictionary<User[]> = _.chain(users).groupBy('role').value();
export const a5: Dictionary<number> = _.chain(users)
  .groupBy((each) => each.role)
  .mapValues((group) => group.length)
  .value();
export const a6: string = _.chain(users)
  .map((each) => each.name)
  .uniq()
  .join(', ')
  .value();
export const a7: User | undefined = _.chain(users).find({ role: 'admin' }).value();
export const a8: Dictionary<Order> = _.chain(orders).keyBy('id').value();
export const a9: string[] = _.chain(users).flatMap('tags').uniq().sort().value();
export const a10: number[][] = _.chain(ids).uniq().chunk(10).value();
export const b1: User[] = _.chain(users).orderBy(['age', 'name'], ['desc', 'asc']).value();
export const b2: string[] = _.chain(users).map('email').compact().value();
export const b3: Dictionary<number> = _.chain(users).countBy('role').value();
export const b4: [string, number][] = _.chain(totals)
  .toPairs()
  .sortBy((pair) => pair[1])
  .reverse()
  .value();
export const b5: string[] = _.chain(totals)
  .pickBy((total) => total > 0)
  .keys()
  .value();
export const b6: number = _.chain(totals).values().sum().value();
export const b7: Line[] = _.chain(orders).map('lines').flatten().uniqBy('sku').value();
export const b8: boolean = _.chain(users)
  .some((each) => each.age > 65)
  .value();
export const b9: number = _.chain(users).reject({ active: false }).size().value();
export const b10: string = _.chain(title).trim().kebabCase().value();
export const c1: number = _.chain(orders)
  .reduce((sum, order) => sum + order.lines.length, 0)
  .value();
export const c2: User | undefined = _.chain(users).maxBy('age').value();
export const c3: Pick<User, 'id' | 'name'> = _.chain(user).pick('id', 'name').value();
export const c4: number = _.chain(config).get('port').value();
export const c5: number[] = _.chain(ids)
  .difference([1, 2])
  .map((id) => id * 2)
  .value();
export const c6: [User[], User[]] = _.chain(users)
  .partition((each) => each.active)
  .value();
export const c7: Dictionary<string> = _.chain(users).keyBy('id').mapValues('name').value();
export const c8: string | undefined = _.chain(users)
  .sortBy((each) => each.joined)
  .map('name')
  .last()
  .value();
export const c9: number = _.chain(users).map('age').mean().round(1).value();
export const c10: string[] = _.chain(title)
  .words()
  .map((word) => word.toLowerCase())
  .without('a')
  .value();
export const d1: User[] = _.chain(orders)
  .map('buyer')
  .uniqBy((each) => each.id)
  .value();
export const d2: number[] = _.chain(ids)
  .drop(1)
  .takeWhile((id) => id < 9)
  .value();
export const d3: Dictionary<number> = _.chain(users)
  .map((each): [string, number] => [each.name, each.age])
  .fromPairs()
  .value();
export const d4: number = _.chain(users).findIndex({ id: 2 }).value();
export const d5: Order[] = _.chain(orders)
  .filter((order) => order.lines.length > 0)
  .slice(0, 20)
  .value();
export const d6: Dictionary<number> = _.chain(totals)
  .mapKeys((_total, key) => key.toUpperCase())
  .value();
export const d7: number[] = _.chain(ids).concat(1).union([2]).value();
export const d8: boolean = _.chain(users).map('role').includes('admin').value();
export const d9: User[] = _.chain(users)
  .shuffle()
  .tap((all) => all.length)
  .tail()
  .value();
export const d10: number = _.chain(users)
  .thru((all) => all.length)
  .clamp(0, 9)
  .value();
export const e1: Omit<User, 'tags'> = _.chain(user).omit('tags').value();
export const e2: User = _.chain(user).cloneDeep().set('age', 3).value();
export const e3: number[] = _.chain(orders)
  .map((order) => order.id)
  .intersection(ids)
  .value();
export const e4: string[] = _.chain(users)
  .groupBy('role')
  .map((group, role) => `${role} ${group.length}`)
  .value();
export const e5: Line | undefined = _.chain(orders).flatMap('lines').minBy('price').value();
export const e6: boolean = _.chain(orders)
  .every((order) => order.buyer.active)
  .value();
export const e7: User | undefined = _.chain(users).filter({ active: true }).head().value();
export const e8: string = _.chain(title).split('/').initial().join('/').value();
export const e9: boolean = _.chain(users).filter('manager').isEmpty().value();
export const e10: number[] = _.chain(totals)
  .map((total) => total / 2)
  .sortBy()
  .takeRight(2)
  .value();
