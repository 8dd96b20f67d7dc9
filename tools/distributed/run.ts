// `npm run distributed -- [--port N] [--replicas N]`: the whole distributed system on this machine, until Ctrl-C.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { startLocalSystem } from './local-system';
import { isFree } from './ports';

async function main(): Promise<void> {
  const { values } = parseArgs({
    options: { port: { type: 'string', default: '8080' }, replicas: { type: 'string', default: '1' } },
  });
  if (!/^\d{1,5}$/.test(values.port) || !/^[1-4]$/.test(values.replicas))
    throw new Error('Give --port a number, and --replicas one from 1 to 4.');
  if (!(await isFree(Number(values.port))))
    throw new Error(`port ${values.port} is in use. Choose another with --port.`);
  const signalled = new Promise((resolve) => ['SIGINT', 'SIGTERM', 'SIGHUP'].map((name) => process.on(name, resolve)));
  const folder = mkdtempSync(join(tmpdir(), 'kapital-distributed-'));
  const given = process.env['KAPITAL_TOKEN'] || undefined;
  const count = Number(values.replicas);
  console.log(`Starting Postgres, Kafka and the services in ${folder} …`);
  const system = await startLocalSystem({
    folder,
    port: Number(values.port),
    token: given,
    replicas: { 'credit-risk': count, 'large-exposures': count },
  });
  console.log(`Kapital is running at ${system.url}
  Token  ${given ? 'from KAPITAL_TOKEN' : system.token}
  Kafka  ${system.broker.address}
  Logs   ${folder}
Press Ctrl-C to stop. The data is then deleted.`);
  await signalled;
  await system.stop();
  rmSync(folder, { recursive: true });
}

main().catch((error: Error) => {
  console.error(`error: ${error.message}`);
  process.exitCode = 1;
});
