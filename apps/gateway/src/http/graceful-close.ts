import type { Server, ServerResponse } from 'node:http';

const GRACE_MS = 20_000;
const LOOK_MS = 50;

/**
 * Gives a way to run `close` that lets the answers under way end, and then drops every connection. Node alone would
 * wait for ever on one that has sent no request, or whose client has stopped reading.
 */
export function gracefulCloser(server: Server): (close: () => Promise<void>) => Promise<void> {
  let underWay = 0;
  const ended = (): void => void (underWay -= 1);
  server.on('request', (_request, response: ServerResponse) => {
    underWay += 1;
    response.on('close', ended);
  });
  return async (close) => {
    const deadline = performance.now() + GRACE_MS;
    const timer = setInterval(() => {
      if (underWay === 0 || performance.now() > deadline) server.closeAllConnections();
    }, LOOK_MS);
    await close().finally(() => clearInterval(timer));
  };
}
