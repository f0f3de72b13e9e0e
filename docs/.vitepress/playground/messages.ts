/** One line of an example's output. It is only ever shown as text. */
export interface Line {
  kind: 'value' | 'log' | 'error';
  text: string;
  /** The expression that gave it. */
  source?: string;
}

/** What the worker tells the page. */
export type Message = Line | { kind: 'started' } | { kind: 'finished' };
