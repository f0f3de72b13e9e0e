import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';

/**
 * A loopback server that starts with no packages, and records what it is asked. `refusals` holds, by a package's
 * name, the statuses with which its first uploads are answered.
 */
export async function startMockRegistry(refusals: Record<string, number[]> = {}) {
  const requests: string[] = [];
  const published: Record<string, { version: string }> = {};
  const server = createServer(async (request, response) => {
    requests.push(`${request.method} ${request.url}`);
    const name = decodeURIComponent(request.url.slice(1));
    const body = await text(request);
    const answer = (status: number, content = {}) =>
      response
        .writeHead(status, { 'content-type': 'application/json', connection: 'close' })
        .end(JSON.stringify(content));

    if (request.method === 'PUT') {
      if (refusals[name]?.length) return answer(refusals[name].shift());
      [published[name]] = Object.values<any>(JSON.parse(body).versions);
      return answer(201);
    }
    if (!(name in published)) return answer(404);
    const { version } = published[name];
    return answer(200, { name, 'dist-tags': { latest: version }, versions: { [version]: published[name] } });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    requests,
    published,
    stop: () => new Promise<void>((resolve) => server.close(() => resolve())),
  };
}
