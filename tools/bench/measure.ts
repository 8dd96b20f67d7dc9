import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';

export const KAPITAL = 'dist/cli/main.js';

export interface Run {
  readonly seconds: number;
  readonly peakMb: number;
  readonly stdout: string;
}

const REPORT_PEAK = `data:text/javascript,process.on('exit',()=>console.error('peak',process.resourceUsage().maxRSS))`;

/** Runs Node with these arguments, from its start to its exit. */
export async function timeNode(args: readonly string[], { env = {}, withPeak = true } = {}): Promise<Run> {
  const started = performance.now();
  const child = spawn(process.execPath, [...(withPeak ? ['--import', REPORT_PEAK] : []), ...args], {
    env: { ...process.env, ...env },
  });
  const printed = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr'] as const)
    child[name].setEncoding('utf8').on('data', (text: string) => (printed[name] += text));
  const [code] = (await once(child, 'close')) as [number];
  if (code !== 0) throw new Error(`node ${args.join(' ')} ended with ${code}: ${printed.stderr}`);
  return {
    seconds: (performance.now() - started) / 1000,
    peakMb: Number(/peak (\d+)/.exec(printed.stderr)?.[1]) / 1024,
    stdout: printed.stdout,
  };
}

export async function secondsOf(work: () => Promise<unknown>): Promise<number> {
  const started = performance.now();
  await work();
  return (performance.now() - started) / 1000;
}

export function percentile(values: readonly number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.ceil(values.length * share) - 1] ?? NaN;
}

export async function medianOf<T>(times: number, run: () => Promise<T>, valueOf: (outcome: T) => number): Promise<T> {
  const outcomes: T[] = [];
  for (let at = 0; at < times; at += 1) outcomes.push(await run());
  return outcomes.sort((a, b) => valueOf(a) - valueOf(b))[Math.floor(times / 2)] as T;
}

/** Linux only; elsewhere not a number. */
export function peakMbOf(pid: number | undefined): number {
  if (process.platform !== 'linux') return NaN;
  return Number(/VmHWM:\s+(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1]) / 1024;
}

export interface Comparison {
  readonly work: string;
  readonly value: number;
  readonly unit: 's' | 'ms' | 'MB' | '/s';
  readonly baseline?: readonly [name: string, value: number];
  /** On the ratio to the baseline, or on the value where there is none. */
  readonly atMost?: number;
  readonly atLeast?: number;
}

const rounded = (value: number): string => value.toLocaleString('en', { maximumSignificantDigits: 3 });

export const TABLE_HEAD = '| Work | Measured | Baseline | Ratio | Target |\n| --- | --- | --- | --- | --- |';

/** Prints one row of a Markdown table. */
export function report({ work, value, unit, baseline, atMost, atLeast }: Comparison): void {
  const judged = baseline ? value / baseline[1] : value;
  const isMet = judged <= (atMost ?? Infinity) && judged >= (atLeast ?? 0);
  const bound = atMost ?? atLeast;
  const target =
    bound === undefined
      ? ''
      : `${atMost === undefined ? '≥' : '≤'} ${rounded(bound)}${baseline ? '' : ` ${unit}`}: ${isMet ? 'met' : '**missed**'}`;
  const cells = [
    work,
    `${rounded(value)} ${unit}`,
    baseline ? `${baseline[0]}: ${rounded(baseline[1])} ${unit}` : '',
    baseline ? rounded(judged) : '',
    target,
  ];
  console.log(`| ${cells.join(' | ')} |`);
}
