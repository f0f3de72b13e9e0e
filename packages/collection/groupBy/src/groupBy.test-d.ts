import { expectTypeOf } from 'vitest';
import type { User } from '../../../../tests/support/shapes.js';
import { groupBy } from './groupBy.js';

declare const users: readonly User[];
declare const scores: ReadonlyMap<Date, number>;

expectTypeOf(groupBy(users, 'age')).toEqualTypeOf<Record<string, User[]>>();
expectTypeOf(groupBy<User>(users, (user) => user.age)).toEqualTypeOf<Record<string, User[]>>();
expectTypeOf(groupBy(scores, Math.floor)).toEqualTypeOf<Record<string, number[]>>();

// @ts-expect-error A number is not a collection.
groupBy(7);

interface Task {
  state: 'open' | 'done';
}
declare const tasks: Task[];
declare const text: string;

// Literal keys are kept for a caller who names them.
expectTypeOf(groupBy<Task, Task['state']>(tasks, (task) => task.state)).toEqualTypeOf<
  Partial<Record<'open' | 'done', Task[]>>
>();
expectTypeOf(groupBy<Task, Task['state']>(tasks, 'state').open).toEqualTypeOf<Task[] | undefined>();

// They are not inferred, since a key that the type names could not be both read without a check and deleted.
const byState = groupBy(tasks, (task) => task.state);
expectTypeOf(byState.open).toEqualTypeOf<Task[]>();
byState[text] = byState.other;
delete byState.open;
