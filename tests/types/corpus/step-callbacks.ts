// Steps that take a callback, whose parameters must get their types from the chain.
import * as _ from 'lodash';
import { config, orders, user, users, type Config, type Dictionary, type User } from './app.js';

declare const totals: Dictionary<number>;
declare const ids: number[];

export const buyers: User[] = _.chain(users)
  .differenceWith(orders, (each, order) => each.id === order.buyer.id)
  .value();
export const unknown: User[] = _.chain(users)
  .differenceWith(ids, (each, id) => each.id === id)
  .value();
export const known: User[] = _.chain(users)
  .intersectionWith(ids, (each, id) => each.id === id)
  .value();
export const pulled: User[] = _.chain(users)
  .pullAllWith(ids, (each, id) => each.id === id)
  .value();
export const others: User[] = _.chain(users).differenceBy(orders, 'id').value();
export const shared: User[] = _.chain(users)
  .intersectionBy(orders, (each) => each.id)
  .value();
export const left: User[] = _.chain(users)
  .pullAllBy([{ id: 1 }], 'id')
  .value();
export const united: User[] = _.chain(users)
  .unionWith(users, (a, b) => a.id === b.id)
  .value();
export const either: User[] = _.chain(users)
  .xorWith(users, (a, b) => a.id === b.id)
  .value();
export const bySize: Dictionary<string[]> = _.chain(totals)
  .invertBy((total) => total.toFixed(0))
  .value();
export const inOrder: User[] = _.chain(users)
  .sortBy((_each, index) => -index)
  .value();
export const tags: string[] = _.chain(users)
  .flatMapDepth((each) => [each.tags], 2)
  .value();
export const place: number = _.chain(users)
  .sortedIndexBy(user, (each) => each.age)
  .value();
export const lastPlace: number = _.chain(users)
  .sortedLastIndexBy(user, (each) => each.age)
  .value();
export const merged: Config = _.chain(config)
  .mergeWith({ port: 1 }, (current, incoming) => current ?? incoming)
  .value();
export const assigned: Config = _.chain(config)
  .assignWith({ port: 1 }, (current, incoming) => current ?? incoming)
  .value();
export const extended: Config = _.chain(config)
  .assignInWith({ port: 1 }, (current) => current)
  .value();
export const same: boolean = _.chain(user)
  .isEqualWith(user, (a, b) => a.id === b.id)
  .value();
export const alike: boolean = _.chain(user)
  .isMatchWith({ id: 1 }, (a, b) => a === b)
  .value();
export const copy: User = _.chain(user)
  .cloneDeepWith((value) => (value instanceof Date ? value : undefined))
  .value();
export const shallow: number = _.chain(user)
  .cloneWith((value) => value.id)
  .value();
export const updated: unknown = _.chain(config)
  .update('port', (port) => port + 1)
  .value();
export const stepped: unknown = _.chain(config)
  .updateWith(
    'port',
    (port) => port + 1,
    (value) => value,
  )
  .value();
export const placed: Config = _.chain(config)
  .setWith('a.b', 1, (value) => value)
  .value();
export const triples: string[] = _.chain(users)
  .zipWith(ids, orders, (each, id, order) => each.name + id + order.id)
  .value();
export const labels: string[] = _.chain(ids).invokeMap('toFixed', 1).value();
export const rounded: string = _.chain('a1')
  .replace(/\d/, (digit) => digit.repeat(2))
  .value();
export const firstKey: string | undefined = _.chain(totals)
  .findKey((total, key) => total > key.length)
  .value();
export const listed: string[] = _.chain(totals)
  .transform((all: string[], total, key) => all.push(key + total), [])
  .value();
export const lastAdult: User | undefined = _.chain(users)
  .findLast((each) => each.age > 17)
  .value();
export const sums: number[] = _.chain([ids, ids])
  .unzipWith((...column) => _.sum(column))
  .value();
export const fallback: string = _.chain(user).result<string>('name').value();

export function namesOf<T extends { name: string }>(items: T[]): string[] {
  return _.chain(items)
    .sortBy((item) => item.name)
    .map((item) => item.name)
    .value();
}

export function indexBy<T>(items: readonly T[], toKey: (item: T) => string): Dictionary<T> {
  return _.chain(items).uniqBy(toKey).keyBy(toKey).value();
}

export function firstOf<T>(groups: Dictionary<T[]>): T[] {
  return _.chain(groups)
    .values()
    .flatMap((group) => group.slice(0, 1))
    .take(5)
    .value();
}
