import { Bank } from './bank';
import { eventually, serve } from './system';

test('the demo prints its link and token, then a breach as it comes, and stops on Ctrl-C', async () => {
  const demo = await serve({ command: ['demo', '--exposures', '1500'] });
  try {
    await eventually(() => expect(demo.output()).toMatch(/CRITICAL +The exposure to Macesen Holding d\.d\./));
    expect(demo.output()).toContain(`${demo.url}/#token=${demo.token}`);
    expect(await new Bank(demo, 'DEMO').summary()).toMatchObject({ rule_set: 'crr3', complete: true });
    expect(await demo.end('SIGINT')).toBe(0);
  } finally {
    await demo.stop();
  }
});
