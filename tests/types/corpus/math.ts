import * as _ from 'lodash';
import {
  Priority,
  anyList,
  anything,
  count,
  frozenUsers,
  grid,
  lines,
  maybeCount,
  maybeUsers,
  numbers,
  path,
  users,
  type Line,
  type User,
} from './app.js';

export const total: number =
  _.sum(numbers) + _.sum(_.map(lines, 'price')) + _.sum(anything) + _.sum([maybeCount, 1]) + _.sum(anyList);
export const rowTotals: number[] = grid.map(_.sum);
export const revenue: number = _.sumBy(lines, (line) => line.price * line.quantity);
export const units: number =
  _.sumBy(lines, 'quantity') +
  _.sumBy<Line>(anything, 'price') +
  _.sumBy(lines, path) +
  _.sumBy(anyList, 'price');
export const average: number =
  _.mean(numbers) + _.meanBy(maybeUsers, 'age') + _.meanBy(users, (each) => each.age);
export const highest: number = _.max(numbers) ?? 0;
export const earliest: Date | undefined = _.min(users.map((each) => each.joined));
export const rowPeaks: (number | undefined)[] = _.map(grid, (cells) => _.max(cells));
export const oldest: User | undefined = _.maxBy(frozenUsers, 'age');
export const cheapest: string | undefined = _.minBy(lines, (line) => line.price)?.sku;
export const arithmetic: number = _.divide(_.multiply(_.add(1, count), _.subtract(count, 1)), 2);
export const folded: number = numbers.reduce(_.add, 0) + _.reduce(numbers, _.multiply, 1);
export const rounded: number[] = [
  _.round(count, 2),
  _.ceil(count),
  _.floor(count, maybeCount),
  _.round(anything),
  ..._.map(numbers, _.round),
];
export const bounded: number = _.clamp(count, 0, 100) + _.clamp(count, 10);
export const inside: boolean = _.inRange(count, 1, 10) || _.inRange(Priority.High, 3);
export const rolls: number[] = [
  _.random(1, 6),
  _.random(5),
  _.random(1, 2, true),
  _.random(true),
  ..._.map(numbers, _.random),
];

export function totalOf<T>(rows: T[], key: keyof T & string): number {
  return _.sumBy(rows, key);
}

export function totalPrice<T extends Line>(rows: T[]): number {
  return _.sumBy(rows, 'price');
}

export function best<T>(rows: readonly T[], rate: (row: T) => number): T | undefined {
  return _.maxBy(rows, rate);
}
