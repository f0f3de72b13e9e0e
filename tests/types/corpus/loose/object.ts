import * as _ from 'lodash';
import { maybeUser, usersByName, type Dictionary, type User } from '../app.js';

declare const margins: { left?: number; top?: number };

export const shifted: number = 1 + _.get(margins, 'left');
export const shiftedOrZero: number = 1 + _.get(margins, 'left', 0);
export const cityLength: number = _.get(maybeUser, 'address.city').length;
export const copied: Dictionary<User> = _.mapValues(usersByName);
