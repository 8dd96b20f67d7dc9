import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const CASES_FOLDER = join(__dirname, 'cases');

export interface Expectation {
  /** Such as `exposures[E1].rwa`. */
  readonly path: string;
  readonly value: string;
  readonly tolerance: string;
}

/** A small book and what the law gives for it. `cases/README.md` describes the format. */
export interface Case {
  readonly name: string;
  readonly institution: Readonly<Record<string, string>>;
  readonly files: ReadonlyMap<string, string>;
  readonly expectations: readonly Expectation[];
  /** If there are any, the book must be refused with a message that holds each. */
  readonly refusals: readonly string[];
}

function sectionsOf(text: string) {
  const sections = new Map<string, string[]>();
  let current: string[] = [];
  for (const line of text.split(/\r?\n/)) {
    if (line.startsWith('== ')) sections.set(line.slice(3).trim(), (current = []));
    else if (line.trim()) current.push(line);
  }
  return sections;
}

function unrolled(line: string) {
  if (!line.startsWith('@repeat ')) return line;
  const [, times, ...row] = line.split(' ');
  return Array.from({ length: Number(times) }, (_, at) => row.join(' ').replaceAll('{n}', String(at + 1))).join('\n');
}

function expectationOf(line: string): Expectation {
  const [path, equals, value, margin = '±0.01', ...rest] = line.split(/\s+/);
  if (!path || equals !== '=' || !value || !margin.startsWith('±') || rest.length > 0)
    throw new Error(`Not an expectation: ${line}`);
  return { path, value, tolerance: margin.slice(1) };
}

export function parseCase(name: string, text: string): Case {
  const sections = sectionsOf(text);
  const take = (title: string) => {
    const lines = sections.get(title) ?? [];
    sections.delete(title);
    return lines.map((line) => ` ${line}`.split(/\s#/)[0]!.trim()).filter(Boolean);
  };
  const institution = Object.fromEntries(
    take('institution').flatMap((line) => line.split(/\s+/).map((pair) => pair.split('='))),
  );
  const expectations = take('expect').map(expectationOf);
  const refusals = take('refuse');
  if (expectations.length + refusals.length === 0) throw new Error(`${name} checks nothing`);
  const files = new Map([...sections].map(([file, lines]) => [file, `${lines.map(unrolled).join('\n')}\n`]));
  return { name, institution, files, expectations, refusals };
}

/** Every case under a folder, each named by its path from there. */
export function readCases(folder = CASES_FOLDER): Case[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith('.case'))
    .sort()
    .map((path) => parseCase(path.slice(0, -'.case'.length), readFileSync(join(folder, path), 'utf8')));
}

export function writeBook({ institution, files }: Case, folder: string, institutionId = 'case-institution'): void {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'institution.json'), JSON.stringify({ type: 'bank', ...institution, id: institutionId }));
  for (const [name, text] of files) writeFileSync(join(folder, name), text);
}

/** The exposures whose detail the case looks at, for a caller that must fetch them one by one. */
export function exposureIdsOf({ expectations }: Case): string[] {
  const ids = expectations
    .filter(({ path }) => path.startsWith('exposures['))
    .map(({ path }) => path.split(/[[\]]/)[1]!);
  return [...new Set(ids)];
}

function valueAt(root: unknown, path: string): unknown {
  const steps: string[] = path.match(/\[[^\]]+\]|[^.[]+/g) ?? [];
  return steps.reduce((node: unknown, step) => {
    if (!step.startsWith('[')) return (node as Record<string, unknown> | null | undefined)?.[step];
    const key = step.slice(1, -1);
    return Array.isArray(node)
      ? node.find(({ id, type, code }) => id === key || type === key || code === key)
      : undefined;
  }, root);
}

const DECIMAL = /^-?\d+(\.\d+)?$/;

function scaled(decimal: string) {
  const [whole, fraction = ''] = decimal.split('.');
  return BigInt(whole + fraction.padEnd(20, '0'));
}

function holds({ value, tolerance }: Expectation, found: unknown) {
  const present = found !== undefined && found !== null;
  if (value === 'present') return present;
  if (value === 'absent') return !present;
  if (!DECIMAL.test(value) || !DECIMAL.test(String(found))) return String(found) === value;
  const gap = scaled(String(found)) - scaled(value);
  return -scaled(tolerance) <= gap && gap <= scaled(tolerance);
}

/** One line for each expectation that the result does not meet. */
export function unmetExpectations({ expectations }: Case, result: unknown): string[] {
  return expectations
    .filter((expectation) => !holds(expectation, valueAt(result, expectation.path)))
    .map(({ path, value }) => `${path} is ${JSON.stringify(valueAt(result, path))}, not ${value}`);
}

/** The texts that a refusal should hold and does not. */
export function unmetRefusals({ refusals }: Case, message: string): string[] {
  return refusals.filter((text) => !message.toLowerCase().includes(text.toLowerCase()));
}
