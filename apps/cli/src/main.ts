#!/usr/bin/env node
import { rerunIfLarge } from './book/roomy-heap';

const args = process.argv.slice(2);
if (!rerunIfLarge(args)) void import('./program').then(({ runProgram }) => runProgram(args));
