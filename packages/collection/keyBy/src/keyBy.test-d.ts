import { expectTypeOf } from 'vitest';
import type { User } from '../../../../tests/support/shapes.js';
import { keyBy } from './keyBy.js';

declare const users: readonly User[];
declare const byId: Record<string, User> | undefined;

expectTypeOf(keyBy(users, 'name')).toEqualTypeOf<Record<string, User>>();
expectTypeOf(keyBy(byId, (user) => user.age)).toEqualTypeOf<Record<string, User>>();

interface Task {
  state: 'open' | 'done';
}
declare const tasks: Task[];
declare const text: string;

// Literal keys are kept for a caller who names them.
expectTypeOf(keyBy<Task, Task['state']>(tasks, (task) => task.state)).toEqualTypeOf<
  Partial<Record<'open' | 'done', Task>>
>();
expectTypeOf(keyBy<Task, Task['state']>(tasks, 'state').open).toEqualTypeOf<Task | undefined>();

// They are not inferred, since a key that the type names could not be both read without a check and deleted.
const byState = keyBy(tasks, (task) => task.state);
expectTypeOf(byState.open).toEqualTypeOf<Task>();
byState[text] = byState.other;
delete byState.open;
