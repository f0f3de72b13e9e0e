import type { Line, Message } from './messages.js';

const TIME_LIMIT_SECONDS = 3;

export interface Listeners {
  onLine: (line: Line) => void;
  onEnd: () => void;
}

/** Runs an example in a new worker, and gives a function that stops it early. */
export function runExample(workerUrl: string, example: string, { onLine, onEnd }: Listeners): () => void {
  const worker = new Worker(workerUrl, { type: 'module' });
  let deadline: ReturnType<typeof setTimeout> | undefined;

  function stop(): void {
    clearTimeout(deadline);
    worker.onmessage = worker.onerror = null;
    worker.terminate();
  }

  function end(error?: string): void {
    stop();
    if (error) onLine({ kind: 'error', text: error });
    onEnd();
  }

  worker.onmessage = ({ data }: MessageEvent<Message>) => {
    // The time that the worker takes to load does not count.
    if (data.kind === 'started') {
      const error = `Stopped: still running after ${TIME_LIMIT_SECONDS} seconds.`;
      deadline ??= setTimeout(end, TIME_LIMIT_SECONDS * 1000, error);
    } else if (data.kind === 'finished') end();
    else onLine(data);
  };
  worker.onerror = () => end(`The example could not start: ${workerUrl} did not load.`);
  worker.postMessage(example);
  return stop;
}
