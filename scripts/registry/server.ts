// The process that serves a local registry. It owns the temporary folder, and removes it however it is
// stopped: by a signal, or because its parent let go of it or died.
import { once } from 'node:events';
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runServer } from 'verdaccio';
import { configOf, type Uplink } from './config.js';

for (const event of ['disconnect', 'SIGINT', 'SIGTERM', 'SIGHUP']) process.on(event, () => process.exit());
const directory = realpathSync(mkdtempSync(join(tmpdir(), 'dashlet-registry-')));
process.on('exit', () => rmSync(directory, { recursive: true, force: true, maxRetries: 5 }));

const { UPLINK } = process.env;
const uplink: Uplink | undefined = UPLINK ? JSON.parse(UPLINK) : undefined;
const server: Server = await runServer(configOf(directory, uplink));
await once(server.listen(0, '127.0.0.1'), 'listening');

process.send?.({ url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`, directory });
