import { once } from 'node:events';
import { createServer, type IncomingHttpHeaders, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';

/** Starts loopback HTTP servers that note the headers of each request, and closes them after each test. */
export function listeners() {
  const closers: (() => void)[] = [];
  afterEach(() => closers.splice(0).forEach((close) => close()));
  return async (respond: RequestListener = (_request, response) => response.end()) => {
    const heard: IncomingHttpHeaders[] = [];
    const server = createServer(respond).on('request', ({ headers }) => heard.push(headers));
    await once(server.listen(0, '127.0.0.1'), 'listening');
    closers.push(() => server.close().closeAllConnections());
    const { port } = server.address() as AddressInfo;
    return { heard, port, url: `http://127.0.0.1:${port}/` };
  };
}
