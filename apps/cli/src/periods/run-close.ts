import type { Period } from '@kapital/contracts';
import { ApiClient, institutionPath } from '../client/api-client';
import { print, printJson } from '../terminal/output';
import { headlineLines, periodLines } from './period-lines';
import type { AnswerOptions } from './system';

export interface CloseOptions extends AnswerOptions {
  readonly date?: string;
  readonly revision?: number;
  readonly reason?: string;
}

export async function runClose(
  institution: string,
  { url, json, date, revision, reason }: CloseOptions,
): Promise<void> {
  const period = await new ApiClient(url).json<Period>(`${institutionPath(institution)}/periods`, {
    body: { reporting_date: date, revision, reason },
  });
  await (json ? printJson(period) : print([...periodLines(period), ...headlineLines(period)]));
}
