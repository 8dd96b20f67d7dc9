import type { Command } from 'commander';
import { registerAudit } from './audit';
import { registerHeadroom } from './headroom';
import { registerKeys } from './keys';
import { registerWhatIf } from './what-if';

/** Pre-deal checks and access. */
export const DESK_COMMANDS: readonly ((program: Command) => void)[] = [
  registerWhatIf,
  registerHeadroom,
  registerKeys,
  registerAudit,
];
