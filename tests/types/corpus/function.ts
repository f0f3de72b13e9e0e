import * as _ from 'lodash';
import {
  cart,
  fetchUser,
  flag,
  gappyUsers,
  label,
  log,
  maybeCount,
  names,
  numbers,
  useCallback,
  useEffect,
  useMemo,
  useRef,
  useState,
  user,
  users,
  type ChangeEvent,
  type Line,
  type User,
} from './app.js';

export const save = _.debounce((draft: User, quiet?: boolean) => log(draft, quiet), 300, { maxWait: 1000 });
export const typedSave: (id: number) => void = _.debounce<(id: number) => void>(
  (id) => log(id.toFixed()),
  maybeCount,
);
export const lookUp: Promise<User> | undefined = _.debounce(fetchUser, 100)(1);
export const lookUpAtOnce: Promise<User> = _.debounce(fetchUser, 100, { leading: true })(1);
export const configurable: () => void = _.debounce(log, 100, { leading: flag, trailing: !flag });
export const onScroll = _.throttle((event: Event) => log(event.type), 16);
export const throttled: Promise<User> | undefined = _.throttle(fetchUser, 100, { leading: false }).flush();
export const untypedHandler: (event: ChangeEvent) => void = _.debounce(
  (event) => log(event.target.value),
  10,
);
export const cachedUser: (id: number) => Promise<User> = _.memoize(fetchUser);
export const cachedLabel = _.memoize(label, (name, age) => `${name}:${age}`);
export const cachedByAll: string = _.memoize(label, (...args) => JSON.stringify(args))('a', 1, true);
export const cachedGeneric: number[] = _.memoize(<T>(value: T) => [value])(1);
export const start: () => Promise<User> = _.once(() => fetchUser(1));
export const limited: (id: number) => Promise<User> = _.before(3, fetchUser);
export const done: () => void = _.after(users.length, () => log('done'));
export const integers: number[] = names.map(_.unary(parseInt));
export const capped: number[] = names.map(_.ary(parseInt, 1));
export const total: () => number = _.bind(cart.total, cart);
export const addLine: (line: Line) => void = _.bind(cart.add, cart);
export const lateTotal: () => number = _.bindKey(cart, 'total');
export const labelAda: (age: number, active: boolean) => string = _.partial(label, 'Ada');
export const labelAged: string = _.partial(label, _.partial.placeholder, 30)('Ada', true);
export const labelBoth: (active: boolean) => string = _.partial(label, 'Ada', 30);
export const logTagged: (message: string) => void = _.partial(log, 'shop');
export const labelActive: (name: string, age: number) => string = _.partialRight(label, true);
export const summaries: Partial<User>[] = users.map(_.partialRight(_.pick, ['id']));
export const curried: string[] = [
  _.curry(label)('a')(1)(true),
  _.curry(label)('a', 1)(true),
  _.curry(label)('a', 1, true),
];
export const incremented: number[] = numbers.map(_.curry((a: number, b: number) => a + b)(1));
export const curriedStep: (active: boolean) => string = _.curry<string, number, boolean, string>(label)(
  'a',
  1,
);
export const curriedRight: string = _.curryRight(label)(true)(1)('a');
export const timers: number[] = [
  _.defer(() => log('soon')),
  _.defer(log, 'a'),
  _.delay((name: string) => log(name), 10, 'a'),
];
export const flipped: number = _.flip((a: number, b: number) => a - b)(1, 2);
export const isOdd: (value: number) => boolean = _.negate((value: number) => value % 2 === 0);
export const kept: (User | null | undefined)[] = gappyUsers.filter(_.negate(_.isNil));
export const scaled: number = _.overArgs((a: number, b: number) => a + b, [Math.abs, Math.round])(1, 2);
export const reordered: string = _.rearg(label, [2, 0, 1])(1, true, 'a');
export const gathered: string = _.rest((first: string, others: string[]) => first + others.join())('a', 'b');
export const spreadOut: string = _.spread(label)(['a', 1, true]);
export const spreadResults: Promise<string> = Promise.all([fetchUser(1), fetchUser(2)]).then(
  _.spread((a: User, b: User) => a.name + b.name),
);
export const paragraph: (body: string) => string = _.wrap(
  _.escape,
  (escape, body: string) => `<p>${escape(body)}</p>`,
);

export function manage(): void {
  save(user);
  save.flush();
  save.cancel();
  window.addEventListener('scroll', onScroll);
  setTimeout(onScroll.cancel, 10);
  cachedLabel.cache.clear?.();
  cachedLabel.cache.delete('a');
  cachedLabel.cache = new Map();
  _.memoize.Cache = WeakMap;
  _.memoize.Cache = Map;
}

export function SearchBox({ onSearch }: { onSearch: (query: string) => Promise<void> }): {
  onChange: (event: ChangeEvent) => void;
} {
  const [query, setQuery] = useState('');
  const search = useMemo(() => _.debounce(onSearch, 250), [onSearch]);
  const update = useCallback(_.debounce(setQuery, 100), []);
  const track = useRef(_.throttle((value: string) => log(value), 500)).current;
  const pending = useRef<ReturnType<typeof _.debounce> | null>(null);
  pending.current = _.debounce(() => log(query), 10);
  useEffect(() => () => search.cancel(), [search]);
  useEffect(() => track.cancel, [track]);
  return {
    onChange: ({ target }) => {
      void search(target.value);
      update(target.value);
      track(target.value);
    },
  };
}

export function useDebounced<F extends (...args: any[]) => any>(
  callback: F,
  wait: number,
): (...args: Parameters<F>) => ReturnType<F> | undefined {
  return useMemo(() => _.debounce(callback, wait), [callback, wait]);
}

export function useThrottled<Args extends unknown[]>(
  callback: (...args: Args) => void,
): (...args: Args) => void {
  return _.throttle((...args: Args) => callback(...args), 100);
}

export function cached<F extends (...args: any) => any>(compute: F): F {
  return _.memoize(_.once(compute));
}

export class Editor {
  private persist = _.debounce(this.write.bind(this), 500);
  resize: () => void = _.throttle(() => this.persist('size'), 50);
  constructor() {
    this.write = _.debounce(this.write, 10);
  }
  write(reason: string): void {
    log(reason);
  }
  dispose(): void {
    this.persist.cancel();
  }
}

declare function listen(event: 'close'): void;
declare function listen(event: 'data', size: number): number;
declare function larger<T>(a: T, b: T): T;

export const cachedLength: number = cachedLabel.cache.get('a').length;
export const wasCached: boolean = cachedLabel.cache.set('a', 1).delete('a');
cachedLabel.cache = new _.memoize.Cache();
_.bind(listen, null)('close');
_.bind(listen, null, 'close')();
_.delay(listen, 10, 'close');
_.defer(listen, 'close');
export const lateName: string = _.bindKey(user, names[0])().name;
export const atLeastOne = _.partial(larger, 1)(2);
export const untypedSum: number = _.partial((a, b) => a + b, 1)(2);
export const typedRight: boolean = _.partialRight<string, number, boolean>(
  (name, age) => name.length > age,
  1,
)('a');
export const typedUnary: number = _.curry<string, number>((name) => name.length)('a');
export const typedFour: number = _.curry<1, 2, 3, 4, number>((a, b, c, d) => a + b + c + d)(1)(2)(3)(4);
export const typedCurryRight: string = _.curryRight<string, number, boolean, string>(label)(true)(1)('a');
export const ignoresExtras: number = _.ary(Math.max, 2)(1, 2, 3);
export const fromUnknown: string = _.spread(label)(['a', 1, true] as unknown[]);
export const typedWrap: string = _.wrap<string, number, string>('#', (mark, id) => mark + id)(1);

export function tagged<Args extends any[], Result>(
  write: (tag: string, ...args: Args) => Result,
): (...args: Args) => Result {
  return _.partial(write, 'shop');
}

export function later<F extends (...args: any[]) => void>(run: F, args: any[]): number {
  return _.delay(run, 10, ...args);
}
