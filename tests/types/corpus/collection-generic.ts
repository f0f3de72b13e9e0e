// Library-style code: the collection, math and util methods, called on type parameters.
import * as _ from 'lodash';
import { log, type Dictionary, type Entity, type User } from './app.js';

export function sortBy1<T>(list: T[], key: keyof T) {
  return _.sortBy(list, key);
}

export function orderBy1<T>(list: T[], key: string): T[] {
  return _.orderBy(list, key, 'asc');
}

export function filter1<T>(list: T[], pattern: Partial<T>): T[] {
  return _.filter(list, pattern as any);
}

export function find1<T extends Entity>(list: T[], id: number) {
  return _.find(list, { id });
}

export function find2<T extends Entity>(list: T[], id: number): T | undefined {
  return _.find(list, { id } as Partial<T> as any);
}

export function map1<T>(list: T[], key: string): string[] {
  return _.map(list, key);
}

export function map2<T>(list: T[], key: string) {
  return _.map(list, key).map((each) => each.trim());
}

export function groupBy1<T>(list: T[], key: keyof T | ((each: T) => string)): Dictionary<T[]> {
  return _.groupBy(list, key);
}

export function keyBy1<T, K extends keyof T>(list: T[], key: K): Dictionary<T> {
  return _.keyBy(list, key);
}

export function map3<T extends object>(object: T): string[] {
  return _.map(object, (_value, key) => key);
}

export function map4<T extends object>(object: T): T[keyof T][] {
  return _.map(object, (value) => value);
}

export function filter2<T extends object>(object: T): T[keyof T][] {
  return _.filter(object, (value) => !!value);
}

export function find3<T extends object>(object: T): T[keyof T] | undefined {
  return _.find(object, (value, key) => !!value && key.length > 1);
}

export function reduce1<T extends object>(object: T): string[] {
  return _.reduce(object, (all, _value, key) => [...all, key], [] as string[]);
}

export function sortBy2<T extends object>(object: T): T[keyof T][] {
  return _.sortBy(object);
}

export function every1<T extends object>(object: T, test: (value: T[keyof T]) => boolean) {
  return _.every(object, test) || _.some(object, test);
}

export function forEach1<T extends object>(object: T): T {
  return _.forEach(object, (value, key) => log(value, key.length));
}

export function forEach2<T>(object: T): T {
  return _.forEach(object as T & object, (value, key) => log(value, key.length));
}

export function map5<T extends Record<string, number>>(object: T): number[] {
  return _.map(object, (value) => value + 1);
}

export function map6<T extends Record<string, User>>(object: T): string[] {
  return _.map(object, (value) => value.name);
}

export function forEach3<T extends Record<string, any>>(object: T) {
  _.forEach(object, (value, key) => log(value.id, object[key]));
}

export function map7<K extends string, V>(object: Record<K, V>): V[] {
  return _.map(object, (value) => value);
}

export function filter3<K extends string, V>(object: Record<K, V>): V[] {
  return _.filter(object, (value) => !!value);
}

export function map8<K extends string, V>(object: Partial<Record<K, V>>): string[] {
  return _.map(object, (_value, key) => key);
}

export function map9<L extends User[]>(list: L): string[] {
  return _.map(list, (each) => each.name);
}

export function map10<T>(list: T[] | Dictionary<T>): T[] {
  return _.map(list, (each) => each as T);
}

export function size1<T>(list: T[] | Dictionary<T>): number {
  return _.size(list);
}

export function flatMap1<T>(list: T[][]): T[] {
  return _.flatMap(list);
}

export function flatMap2<T>(all: Dictionary<T[]>): T[] {
  return _.flatMap(all);
}

export function flatMap3<T>(all: Dictionary<T[]>): T[] {
  return _.flatMap(all, (each) => each);
}

export function flatMap4<T extends { children: T[] }>(list: T[]): T[] {
  return _.flatMap(list, 'children');
}

export function flatMapDeep1<T extends { children: T[] }>(list: T[]): T[] {
  return _.flatMapDeep(list, (each) => [each, flatMapDeep1(each.children)]);
}

export function flatMapDepth1<T>(list: T[]): T[] {
  return _.flatMapDepth(list, (each) => [[each]], 2);
}

export function map11<T>(list: T[]): T[] {
  return _.map(list);
}

export function map12<T>(all: Dictionary<T>): T[] {
  return _.map(all);
}

export function map13<T extends Entity>(all: Dictionary<T>): number[] {
  return _.map(all, 'id');
}

export function map14<T extends Entity>(list: T[]): string[] {
  return _.map(list, 'meta.name');
}

export function reject1<T>(list: (T | undefined)[]): (T | undefined)[] {
  return _.reject(list, _.isNil);
}

export function reject2<T>(list: T[]): T[] {
  return _.reject(list, _.isNil);
}

export function partition1<T>(all: Dictionary<T>): [T[], T[]] {
  return _.partition(all, (each) => !!each);
}

export function shuffle1<T extends object>(object: T): T[keyof T][] {
  return _.shuffle(object);
}

export function sample1<T extends object>(object: T): T[keyof T] | undefined {
  return _.sample(object);
}

export function groupBy2<T extends object>(object: T): Dictionary<T[keyof T][]> {
  return _.groupBy(object, (value) => String(value));
}

export function invokeMap1<T>(list: T[]): unknown[] {
  return _.invokeMap(list, 'toString');
}

export function invokeMap2<T>(list: T[]): string[] {
  return _.invokeMap(list, 'toString');
}

export function sum1<T extends number>(list: T[]): number {
  return _.sum(list) + _.mean(list) + _.round(list[0]) + _.add(list[0], list[1]);
}

export function sum2<T>(list: T[]): number {
  return _.sum(list);
}

export function sum3<T, K extends keyof T>(list: T[], key: K): number {
  return _.sum(_.map(list, key));
}

export function sumBy1<T>(list: T[], by: string | ((each: T) => number)): number {
  return _.sumBy(list, by);
}

export function property1<T>(object: T, key: string): string {
  return _.property<T, string>(key)(object);
}

export function propertyOf1<T extends object>(object: T): string {
  return _.propertyOf(object)('a.b');
}

export function method1<T>(object: T): string {
  return _.method('a.b')(object);
}

export function iteratee1<T>(object: T): string {
  return _.iteratee('a')(object);
}

export function defaultTo1<T>(value: T | undefined, other: T): T {
  return _.defaultTo(value, other);
}

export function flow1<T>(steps: ((value: T) => T)[]): (value: T) => T {
  return _.flow(steps);
}

export function overEvery1<T>(tests: ((value: T) => boolean)[]): (value: T) => boolean {
  return _.overEvery(tests);
}

export function filter4<T extends object>(list: T[], pattern: object): T[] {
  return _.filter(list, _.matches(pattern));
}

export function some1<T extends object>(list: T[], value: T): boolean {
  return _.some(list, value);
}

export function find4<T>(list: T[], key: keyof T, value: unknown) {
  return _.find(list, [key, value]);
}

export function find5<T>(list: T[], key: string, value: unknown) {
  return _.find(list, { [key]: value });
}

export function includes1<T extends object>(object: T, value: T[keyof T]) {
  return _.includes(object as Dictionary<any>, value);
}

export function size2<T extends object>(object: T | undefined): number {
  return _.size(object);
}

export function orderBy2<T>(list: T[], keys: (keyof T)[], orders: ('asc' | 'desc')[]): T[] {
  return _.orderBy(list, keys, orders);
}

export function orderBy3<T extends object>(object: T): T[keyof T][] {
  return _.orderBy(object, (value) => value);
}

export function reject3<T extends object>(object: T): T[keyof T][] {
  return _.reject(object, (value) => !value);
}

export function flatMap5<T extends object>(object: T): string[] {
  return _.flatMap(object, (_value, key) => [key]);
}

export function findLast1<T extends Record<string, User>>(object: T): User | undefined {
  return _.findLast(object, (each) => each.active);
}

export function countBy1<T extends Record<string, User>>(object: T): Dictionary<number> {
  return _.countBy(object, (each) => each.role);
}

export function keyBy2<T extends Record<string, User>>(object: T): Dictionary<User> {
  return _.keyBy(object, 'id');
}

export function reduce2<T extends Record<string, number>>(object: T): number {
  return _.reduce(object, (all, each) => all + each, 0);
}

export function groupBy3<T extends Entity>(list: T[]): Dictionary<T[]> {
  return _.groupBy(list, 'id');
}

export function groupBy4<T, K extends string>(list: T[], by: (each: T) => K): Record<K, T[]> {
  return _.groupBy(list, by) as Record<K, T[]>;
}

export function groupBy5<T, K extends string>(list: T[], by: (each: T) => K, key: K): T[] {
  return _.groupBy(list, by)[key];
}

export function filter5<T extends Entity>(list: T[]): T[] {
  return _.filter(list, (each) => each.id > 1).concat(_.reject(list, 'id'));
}

export function keyBy3<T extends object>(object: T): Dictionary<T[keyof T]> {
  return _.keyBy(object, String);
}

export function partition2<T extends object>(object: T): [T[keyof T][], T[keyof T][]] {
  return _.partition(object, Boolean);
}

export function sampleSize1<T extends object>(object: T): T[keyof T][] {
  return _.sampleSize(object, 2);
}

export function reduceRight1<T extends object>(object: T): string[] {
  return _.reduceRight(object, (all, _value, key) => [...all, key], [] as string[]);
}

export function sortBy3<T extends User>(list: T[]): T[] {
  return _.sortBy(list, (each) => each.age, [(each) => each.name]);
}

export function orderBy4<T extends User>(list: T[]): T[] {
  return _.orderBy(list, [(each) => each.age, 'name'], ['desc']);
}

export function maxBy1<T extends User>(list: T[]): T | undefined {
  return _.maxBy(list, (each) => each.age) ?? _.minBy(list, 'age');
}

export function meanBy1<T extends User>(list: T[]): number {
  return _.meanBy(list, (each) => each.age) + _.sumBy(list, (each) => each.age);
}

export function some2<T extends User>(list: T[]): boolean {
  return _.some(list, (each, index) => each.tags.some((tag) => tag.length > index));
}

export function groupBy6<T extends User>(list: T[]): Dictionary<T[]> {
  return _.groupBy(list, (each) => each.role);
}

export function countBy2<T>(list: T[], by: (each: T) => string): Dictionary<number> {
  return _.countBy(list, (each) => by(each));
}

export function map15<T extends Record<string, User[]>>(all: T): string[][] {
  return _.map(all, (group) => group.map((each) => each.name));
}

export function map16<K extends string>(all: Record<K, User[]>): string[][] {
  return _.map(all, (group, key) => group.map((each) => each.name + key.trim()));
}

export function map17<T extends Record<string, any>>(all: T): string[] {
  return _.map(all, (_value, key) => key.trim());
}

export function uniqBy1<T extends User>(list: T[]): T[] {
  return _.uniqBy(
    _.dropWhile(list, (each) => each.active),
    (each) => each.id,
  );
}

export function some3<T extends User>(list: T[]): boolean {
  return _.some(list, { active: true });
}
