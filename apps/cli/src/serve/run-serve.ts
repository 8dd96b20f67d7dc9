import { print } from '../terminal/output';
import { runEmbeddedSystem, type ServeOptions } from './embedded-system';

export function runServe(options: ServeOptions): Promise<void> {
  return runEmbeddedSystem(options, ({ url, file }) =>
    print([
      `Kapital is running at ${url}`,
      `  API reference  ${url}/docs`,
      `  Token          ${file === undefined ? 'from KAPITAL_TOKEN' : `in ${file}`}`,
      `  Data           ${options.data}`,
      'Press Ctrl-C to stop.',
    ]),
  );
}
