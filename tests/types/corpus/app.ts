// The data of an imaginary shop, which the other files of the corpus work on.

export enum Status {
  Open = 'open',
  Paid = 'paid',
  Void = 'void',
}
export enum Priority {
  Low,
  High,
}
export type Role = 'admin' | 'editor' | 'guest';
export interface Entity {
  id: number;
}
export interface Address {
  city: string;
  zip?: string;
  geo: { lat: number; lng: number };
}
export interface User extends Entity {
  name: string;
  age: number;
  active: boolean;
  role: Role;
  tags: string[];
  joined: Date;
  email?: string;
  address?: Address;
  manager: User | null;
}
export interface Line {
  sku: string;
  price: number;
  quantity: number;
}
export interface Order extends Entity {
  status: Status;
  priority: Priority;
  buyer: User;
  lines: Line[];
}
export interface Config {
  host: string;
  port: number;
  debug?: boolean;
  retry: { count: number; delays: number[] };
}
export interface Circle {
  kind: 'circle';
  radius: number;
}
export interface Square {
  kind: 'square';
  side: number;
}
export type Shape = Circle | Square;
export interface Category {
  title: string;
  children: Category[];
}
export interface Dictionary<T> {
  [key: string]: T;
}
export interface NumericDictionary<T> {
  [key: number]: T;
}
export type Json = string | number | boolean | null | Json[] | { [key: string]: Json };
export type DeepPartial<T> = { [K in keyof T]?: DeepPartial<T[K]> };
export interface ChangeEvent {
  target: { value: string };
}

export declare class Cart {
  protected secret: string;
  owner: string;
  lines: Line[];
  total(): number;
  add(line: Line, gift?: boolean): void;
}

export declare const user: User, users: User[], frozenUsers: readonly User[];
export declare const maybeUser: User | undefined,
  maybeUsers: User[] | null | undefined,
  gappyUsers: (User | null | undefined)[];
export declare const usersByName: Dictionary<User>,
  usersById: NumericDictionary<User>,
  maybeByName: Record<string, User> | undefined;
export declare const order: Order,
  orders: Order[],
  lines: Line[],
  cart: Cart,
  carts: Cart[],
  categories: Category[];
export declare const config: Config, overrides: Partial<Config>, patch: DeepPartial<Config>;
export declare const shape: Shape, shapes: Shape[], json: Json;
export declare const numbers: number[],
  names: string[],
  frozenNames: readonly string[],
  mixed: (string | number)[];
export declare const eitherList: string[] | number[],
  oneOrMany: string | string[],
  pair: [string, number],
  grid: number[][];
export declare const scores: Record<string, number>,
  quotas: Record<Role, number>,
  someTotals: Partial<Record<Status, number>>;
export declare const bag: Record<string, unknown>, looseBag: Record<string, any>, opaque: object;
export declare const anything: any, anyList: any[], mystery: unknown;
export declare const text: string, maybeText: string | undefined, nullableText: string | null, path: string;
export declare const count: number,
  maybeCount: number | undefined,
  flag: boolean,
  userKey: keyof User,
  direction: 'asc' | 'desc';
export declare const ROLES: readonly ['admin', 'editor', 'guest'];

export declare function isCircle(shape: Shape): shape is Circle;
export declare function isPresent<T>(value: T | null | undefined): value is T;
export declare function fetchUser(id: number): Promise<User>;
export declare function label(name: string, age: number, active: boolean): string;
export declare function log(...values: unknown[]): void;
export declare function useMemo<T>(create: () => T, dependencies: readonly unknown[]): T;
export declare function useCallback<T extends Function>(callback: T, dependencies: readonly unknown[]): T;
export declare function useRef<T>(initial: T): { current: T };
export declare function useEffect(effect: () => void | (() => void), dependencies: readonly unknown[]): void;
export declare function useState<S>(initial: S): [S, (next: S | ((previous: S) => S)) => void];
