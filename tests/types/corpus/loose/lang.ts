// Without `strictFunctionTypes`, a callback's parameters take part in inference, so these must not widen the items.
import * as _ from 'lodash';
import { names, numbers, users, type User } from '../app.js';

declare function distinct<T>(items: T[], isAlike: (a: T, b: T) => boolean): T[];
declare function keep<T>(items: T[], test: (item: T) => unknown): T[];

export const distinctUsers: User[][] = [
  distinct(users, _.isEqual),
  distinct(users, _.eq),
  distinct(users, _.isMatch),
];
export const rising: number[][] = [distinct(numbers, _.gte), distinct(numbers, _.lt)];
export const kept: string[][] = [
  keep(names, _.isString),
  keep(names, _.isNaN),
  keep(names, _.toNumber),
  keep(names, _.isEmpty),
];
