import { refuse } from '@dashlet/check';

/** As much of an `AbortSignal` as is used, so that one from any realm or polyfill fits. */
export interface Signal {
  readonly aborted: boolean;
  readonly reason?: unknown;
  addEventListener(type: 'abort', listener: () => void): void;
  removeEventListener(type: 'abort', listener: () => void): void;
}

/** The program's own `AbortSignal` type, if it has one. */
export type HostSignal = typeof globalThis extends { AbortSignal: { prototype: infer Own } } ? Own : Signal;

export interface Abortable {
  /** Ends the wait when it aborts. The promise then rejects with the signal's reason. */
  signal?: Signal | null | undefined;
}

interface Aborter {
  signal: Signal;
  abort(reason: unknown): void;
}

/** An error that is known by its name. Not every host has DOMException or AggregateError. */
export function namedError(name: string, message: string): Error {
  // An assignment would fail where `Error.prototype` is frozen.
  return Object.defineProperty(new Error(message), 'name', {
    value: name,
    writable: true,
    configurable: true,
  });
}

/** Why a signal aborted. Older signals do not say. */
export function reasonOf(signal: Signal): unknown {
  return signal.reason === undefined ? namedError('AbortError', 'The operation was aborted') : signal.reason;
}

export function checkSignal(signal: Abortable['signal']): void {
  if (signal != null && typeof signal.addEventListener !== 'function')
    refuse('signal', 'an AbortSignal', signal);
}

function ignore(): void {}

/**
 * Passes on a signal's reason when it aborts, and gives the function that stops watching. If it has aborted already,
 * the reason is thrown.
 */
export function watch(signal: Abortable['signal'], onAbort: (reason: unknown) => void): () => void {
  if (signal == null) return ignore;
  checkSignal(signal);
  if (signal.aborted) throw reasonOf(signal);
  const listener = (): void => onAbort(reasonOf(signal));
  signal.addEventListener('abort', listener);
  return () => signal.removeEventListener('abort', listener);
}

function createPlainAborter(): Aborter {
  const listeners = new Set<(event: object) => void>();
  const signal = {
    aborted: false,
    reason: undefined as unknown,
    addEventListener: (_type: string, listener: () => void) => void listeners.add(listener),
    removeEventListener: (_type: string, listener: () => void) => void listeners.delete(listener),
  };
  function abort(reason: unknown): void {
    Object.assign(signal, { aborted: true, reason });
    listeners.forEach((listener) => listener({ type: 'abort', target: signal }));
  }
  return { signal, abort };
}

/** The host's AbortController or, where there is none, one whose signal has only the members of `Signal`. */
export function createAborter(): Aborter {
  const { AbortController } = globalThis as { AbortController?: new () => Aborter };
  return AbortController ? new AbortController() : createPlainAborter();
}
