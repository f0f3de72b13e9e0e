/** The processor time that this process has used, in milliseconds. */
export function processorTime(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/**
 * The time that some work took. The clock also counts waiting for a busy machine, and processor time also counts
 * background threads, so the lesser is the truer. Windows counts processor time too coarsely to use.
 */
export function workTime(clock: number, processor: number): number {
  return process.platform === 'win32' ? clock : Math.min(clock, processor);
}
