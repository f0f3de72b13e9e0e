// Serves every package from a registry on this machine, until Ctrl-C.
import { npmUplink } from './registry/config.js';
import { printProgress, publishWorkspace } from './registry/publish.js';
import { startRegistry } from './registry/start.js';
import { main } from './run.js';

await main(async () => {
  console.log('Starting a local registry and publishing every package');
  const registry = await startRegistry(await npmUplink());
  let interrupted = false;
  for (const signal of ['SIGINT', 'SIGTERM']) {
    process.on(signal, () => {
      interrupted = true;
      void registry.stop();
    });
  }

  try {
    await publishWorkspace(registry, printProgress);
    console.log(`
The registry is up. In your own project, run:

  npm install dashlet.sum --registry ${registry.url}

Other packages are passed through from the registry that npm is set up with.
Add --omit-lockfile-registry-resolved to keep this address out of your lockfile.
Ctrl-C stops the registry and deletes its storage.`);
    await registry.stopped;
    throw new Error('The registry ended unexpectedly');
  } catch (error) {
    if (!interrupted) throw error;
  } finally {
    await registry.stop();
  }
  console.log('Stopped the registry and deleted its storage.');
});
