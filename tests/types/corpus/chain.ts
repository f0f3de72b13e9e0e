import * as _ from 'lodash';
import { anything, frozenUsers, log, user, users, type Config, type User } from './app.js';

export const tapped: User[] = _.tap(users, (all) => {
  all.pop();
});
export const typedTap: Config = _.tap<Config>(anything, (value) => log(value.port));
export const headcount: number = _.thru(frozenUsers, (all) => all.length);
export const typedThru: string = _.thru<User, string>(user, (each) => each.name);
