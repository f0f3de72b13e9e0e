export type Reply = { value: unknown } | { error: string };

/** Answers the calls that the parent process makes through `startWorker`. */
export function serve<Api extends object>(api: Api): void {
  process.on('message', async ([name, ...args]: [keyof Api, ...unknown[]]) => {
    try {
      const value = await (api[name] as (...args: unknown[]) => unknown)(...args);
      process.send?.({ value } satisfies Reply);
    } catch (error) {
      process.send?.({ error: error instanceof Error ? error.message : String(error) } satisfies Reply);
    }
  });
}
