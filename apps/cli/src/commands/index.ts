import type { Command } from 'commander';
import { registerCalc } from './calc';
import { registerCheck } from './check';
import { registerCompare } from './compare';
import { registerDemo } from './demo';
import { registerExplain } from './explain';
import { registerInit } from './init';
import { registerLoad } from './load';
import { registerServe } from './serve';
import { DESK_COMMANDS } from './desk';
import { FORMS_COMMANDS } from './forms';
import { OPERATIONS_COMMANDS } from './operations';
import { PERIODS_COMMANDS } from './periods';

/**
 * In the order of `--help`. Each file here only declares its command, and loads the work with `import()` when it runs,
 * so that no command pays for another's libraries.
 */
export const COMMANDS: readonly ((program: Command) => void)[] = [
  registerDemo,
  registerInit,
  registerCheck,
  registerCalc,
  registerExplain,
  registerCompare,
  registerServe,
  registerLoad,
  ...DESK_COMMANDS,
  ...PERIODS_COMMANDS,
  ...FORMS_COMMANDS,
  ...OPERATIONS_COMMANDS,
];
