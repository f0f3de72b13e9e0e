import * as _ from 'lodash';
import { users, type User } from '../app.js';

export const adults: User[] = _.filter(users, _.conforms({ age: (age: number) => age >= 18 }));
