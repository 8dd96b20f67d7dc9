import { addDays } from '@kapital/domain';
import { clientId, institutionRecord } from '@kapital/sample-bank';
import { alertLatencies } from './alert-latency';
import { timeCopy } from './copy';
import { medianOf, peakMbOf, percentile, report, secondsOf } from './measure';
import type { Sample } from './sample';
import { withServe, type LiveSample } from './served';

const QUERY_RUNS = 41;
const WARM_UP_SECONDS = 3;
const STREAM_SECONDS = 20;

async function queryTimes({ client, path }: LiveSample): Promise<Map<string, number>> {
  const deal = [{ kind: 'exposure', id: 'DEAL', counterparty_id: clientId(7), type: 'loan', amount: '250000' }];
  const queries = {
    Summary: () => client.json(`${path}/summary`),
    'A page of groups': () => client.json(`${path}/groups?limit=25`),
    'A one-loan what-if': () => client.json(`${path}/what-if`, { body: deal }),
  };
  const times = new Map<string, number>();
  for (const [name, query] of Object.entries(queries))
    times.set(name, 1000 * (await medianOf(QUERY_RUNS, () => secondsOf(query), Number)));
  return times;
}

async function underStream(live: LiveSample): Promise<{ queries: Map<string, number>; latencies: number[] }> {
  const queries = await queryTimes(live);
  await alertLatencies(live, WARM_UP_SECONDS);
  await live.settle();
  const latencies = await alertLatencies(live, STREAM_SECONDS);
  await live.settle();
  return { queries, latencies };
}

async function duringRoll(live: LiveSample): Promise<{ latencies: number[]; seconds: number }> {
  const { options } = live.sample;
  const body = [
    live.sample.change(institutionRecord({ ...options, reportingDate: addDays(options.reportingDate, 1) })),
  ];
  const started = performance.now();
  await live.client.json(`${live.path}/records`, { body });
  const latencies = await alertLatencies(live, STREAM_SECONDS);
  if ((await live.freshness()).settled)
    console.error('The date roll ended before the stream did, so its latencies are flattered.');
  await live.settle();
  return { latencies, seconds: (performance.now() - started) / 1000 };
}

export async function benchLive(root: string, large: Sample, tenth: Sample, small: Sample): Promise<void> {
  const smallRun = await withServe(root, small, async (live) => {
    await live.load();
    return underStream(live).finally(() => live.check());
  });
  const tenthRun = await withServe(root, tenth, async (live, pid) => {
    const run = { seconds: await live.load(), peakMb: peakMbOf(pid) };
    await live.check();
    return run;
  });
  const copies = { bare: await timeCopy(root, large, false), keyed: await timeCopy(root, large, true) };

  await withServe(root, large, async (live, pid) => {
    const loading = {
      work: `Loading ${large.size} exposures into \`serve\``,
      value: await live.load(),
      unit: 's',
    } as const;
    report({ ...loading, baseline: ['COPY into bare tables', copies.bare], atMost: 15 });
    report({ ...loading, baseline: ['COPY into tables with a primary key', copies.keyed], atMost: 15 });
    report({ ...loading, baseline: [`loading ${tenth.size}`, tenthRun.seconds], atMost: 12 });
    report({
      work: "The services' peak memory in that load",
      value: peakMbOf(pid),
      unit: 'MB',
      baseline: [`loading ${tenth.size}`, tenthRun.peakMb],
    });

    const { queries, latencies } = await underStream(live);
    const onSmall = `on ${small.size}`;
    for (const [name, value] of queries)
      report({
        work: `${name}, median`,
        value,
        unit: 'ms',
        baseline: [onSmall, smallRun.queries.get(name) ?? NaN],
        atMost: 2,
      });
    const work = 'Update to alert at 1,000 updates a second';
    report({
      work: `${work}, median`,
      value: percentile(latencies, 0.5),
      unit: 'ms',
      baseline: [onSmall, percentile(smallRun.latencies, 0.5)],
    });
    report({
      work: `${work}, p99`,
      value: percentile(latencies, 0.99),
      unit: 'ms',
      baseline: [onSmall, percentile(smallRun.latencies, 0.99)],
      atMost: 2,
    });
    const roll = await duringRoll(live);
    report({
      work: 'The same p99 during a date roll',
      value: percentile(roll.latencies, 0.99),
      unit: 'ms',
      baseline: ['without the roll', percentile(latencies, 0.99)],
      atMost: 5,
    });
    report({ work: `That date roll, its first ${STREAM_SECONDS} s under the stream`, value: roll.seconds, unit: 's' });
    await live.check();
  });
}
