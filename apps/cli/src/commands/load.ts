import type { Command } from 'commander';
import { computesBook } from '../book/options';
import { callsSystem } from '../client/options';
import type { LoadOptions } from '../load/run-load';

const EXAMPLES = `
Examples:
  kapital load my-bank --url http://127.0.0.1:8080 --wait
  kapital load my-bank --replace`;

export function registerLoad(program: Command): void {
  callsSystem(computesBook(program.command('load')))
    .description('send a book to a running system')
    .option('--wait', 'end only once every figure reflects the book')
    .option('--replace', 'also delete the records that the book no longer holds')
    .addHelpText('after', EXAMPLES)
    .action(async (book: string, options: LoadOptions) => (await import('../load/run-load')).runLoad(book, options));
}
