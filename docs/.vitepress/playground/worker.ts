// Runs in a worker of its own, which the page ends after one example. scripts/docs/bundles.ts bundles it.
import { format, inspect } from 'node-inspect-extracted';
import { instrument, REPORTER, type Reporter } from './instrument.js';
import type { Line, Message } from './messages.js';
import { watchTimers } from './timers.js';

// Output is bounded here, so that a loop that prints cannot flood the page.
const MOST_LINES = 100;
const MOST_CHARACTERS = 4000;

const AsyncFunction = (async () => {}).constructor as FunctionConstructor;
const send: (message: Message) => void = globalThis.postMessage.bind(globalThis);
let printed = 0;

function print({ kind, text, source }: Line): void {
  printed++;
  if (printed === MOST_LINES + 1) send({ kind: 'log', text: `Output stops after ${MOST_LINES} lines.` });
  if (printed > MOST_LINES) return;
  send({ kind, source, text: text.length > MOST_CHARACTERS ? `${text.slice(0, MOST_CHARACTERS)}…` : text });
}

function show(value: unknown): string {
  return inspect(value, { depth: 8, breakLength: 72, compact: 8 });
}

function showError(error: unknown): string {
  return error instanceof Error ? `${error.name}: ${error.message}` : `Thrown: ${show(error)}`;
}

/** Ends the run with an error, which is shown however much came before it. */
function fail(error: unknown): void {
  send({ kind: 'error', text: showError(error).slice(0, MOST_CHARACTERS) });
  send({ kind: 'finished' });
}

const reporter: Reporter = {
  value: (source, value) => print({ kind: 'value', source, text: show(value) }),
  thrown: (source, error) => print({ kind: 'error', source, text: showError(error) }),
};

/** Waits for an example, and runs it with the given methods in scope. */
export function serve(methods: Record<string, unknown>): void {
  const timersDone = watchTimers();
  for (const level of ['log', 'info', 'warn', 'error', 'debug'] as const) {
    console[level] = (...values: unknown[]) => print({ kind: 'log', text: format(...values) });
  }
  addEventListener('unhandledrejection', (event) => {
    event.preventDefault();
    fail(event.reason);
  });
  addEventListener('error', (event) => {
    event.preventDefault();
    fail(event.error);
  });
  addEventListener('message', async ({ data }: MessageEvent<string>) => {
    send({ kind: 'started' });
    try {
      // In a block, the example may declare a name that is also a method's.
      const run = new AsyncFunction(REPORTER, ...Object.keys(methods), `{\n${instrument(data)}\n}`);
      await run(reporter, ...Object.values(methods));
      await timersDone();
      send({ kind: 'finished' });
    } catch (error) {
      fail(error);
    }
  });
}
