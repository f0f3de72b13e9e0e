// The build wraps each script in `function runInContext(context) {…}`, so every call has its own copy of all state.
// In there, the exports of this file take the place of the globals that they are named after.
import type { AnyFunction } from '@dashlet/call';

interface Context {
  Date: { now(): number };
  Math: { random(): number };
  setTimeout: AnyFunction;
  clearTimeout: AnyFunction;
}

declare const context: Partial<Context> | null | undefined;

const globals: Context = globalThis;

/** What the context has in place of a global. A global itself is looked up at each use, for fake timers to work. */
function own<Name extends keyof Context>(name: Name): Context[Name] | undefined {
  return context?.[name] === globals[name] ? undefined : context?.[name];
}

const ownDate = /* @__PURE__ */ own('Date');
const ownStart = /* @__PURE__ */ own('setTimeout');
const ownStop = /* @__PURE__ */ own('clearTimeout');

const now = (): number => (ownDate ?? globals.Date).now();
const startTimer: AnyFunction = (...args) => (ownStart ?? globals.setTimeout)(...args);
const stopTimer: AnyFunction = (timer) => (ownStop ?? globals.clearTimeout)(timer);

/** Taken once: programs seed `Math.random`, call `runInContext()`, and put the old one back. */
const random: () => number = (own('Math') ?? globals.Math).random;

export { now as 'Date.now', random as 'Math.random', startTimer as setTimeout, stopTimer as clearTimeout };
