import { JobQueue } from './job-queue';

const queueOf = (limits = {}) =>
  new JobQueue({ runningMax: 2, waitingMax: 1, holdMs: 5, keepMs: 60_000, keptMax: 10, ...limits });

function gate() {
  let open!: (value: string) => void;
  const opened = new Promise<string>((resolve) => (open = resolve));
  return { open, work: jest.fn(() => opened) };
}

test('long work is done once, however often it is asked for', async () => {
  const [queue, { open, work }] = [queueOf(), gate()];
  expect(await Promise.all([queue.ask('a', work), queue.ask('a', work)])).toEqual([{ done: false }, { done: false }]);
  open('answer');
  expect(await queue.ask('a', work)).toEqual({ done: true, value: 'answer' });
  expect(await queue.ask('a', work)).toEqual({ done: true, value: 'answer' });
  expect(work).toHaveBeenCalledTimes(1);
});

test('only so many run at once and only so many wait', async () => {
  const [queue, a, b, c] = [queueOf(), gate(), gate(), gate()];
  await Promise.all([queue.ask('a', a.work), queue.ask('b', b.work), queue.ask('c', c.work)]);
  expect(c.work).not.toHaveBeenCalled();
  await expect(queue.ask('d', gate().work)).rejects.toMatchObject({
    document: { status: 503, retry_after_seconds: 5 },
  });
  a.open('');
  await queue.ask('c', c.work);
  expect(c.work).toHaveBeenCalledTimes(1);
});

test('a failure is told once, frees its place, and the work is then tried again', async () => {
  const queue = queueOf({ runningMax: 1 });
  await expect(queue.ask('a', () => Promise.reject(new Error('no')))).rejects.toThrow('no');
  expect(await queue.ask('a', () => Promise.resolve(1))).toEqual({ done: true, value: 1 });
});

test('an answer is not given again if it was for once, or if too many are kept', async () => {
  const queue = queueOf({ keptMax: 1 });
  let runs = 0;
  const work = () => Promise.resolve((runs += 1));
  await queue.ask('once', work, true);
  expect(await queue.ask('once', work, true)).toMatchObject({ value: 2 });
  await queue.ask('a', work);
  await queue.ask('b', work);
  expect(await queue.ask('a', work)).toMatchObject({ value: 5 });
});
