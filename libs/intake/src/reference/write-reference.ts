import { writeFileSync } from 'node:fs';
import { recordReference } from './record-reference';

writeFileSync('docs/records.md', recordReference());
