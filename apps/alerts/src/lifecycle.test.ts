import { BREACH, minute, opened, WARNING } from '../test/alerts';
import { acknowledge, dueAtOf, end, fallDue, restate } from './lifecycle';

const at = (time: string) => `2026-01-05T${time}:00.000Z`;

describe('escalation', () => {
  test('comes after the time of the severity, and never for information', () => {
    const alerts = [BREACH, WARNING, { ...WARNING, severity: 'info' as const }].map((each) => opened(each));
    expect(alerts.map(dueAtOf)).toEqual([at('09:15'), at('10:00'), null]);
  });

  test('repeats three times', () => {
    const first = fallDue(opened(BREACH), minute(15));
    expect(first).toMatchObject({ event: 'escalated', alert: { escalation: 1, escalates_at: at('09:30') } });
    expect(fallDue(fallDue(first.alert, minute(30)).alert, minute(45)).alert).toMatchObject({
      escalation: 3,
      escalates_at: null,
    });
  });

  test('is not put off by a moving amount', () => {
    const { alert, event } = restate(opened(BREACH), { ...BREACH, excess: '99.00' }, minute(14));
    expect([event, alert.excess, alert.escalates_at]).toEqual([undefined, '99.00', at('09:15')]);
  });
});

describe('an acknowledgement', () => {
  const seen = acknowledge(opened(BREACH), 'desk', 'Selling.', minute(1)).alert;

  test('ends escalation, and can be repeated without effect', () => {
    expect(dueAtOf(seen)).toBeNull();
    expect(acknowledge(seen, 'desk', 'Selling.', minute(2))).toEqual({ alert: seen });
    expect(acknowledge(seen, 'desk', 'Sold half.', minute(2)).event).toBe('acknowledged');
  });

  test('covers a breach until its excess has doubled', () => {
    const grown = restate(seen, { ...BREACH, excess: '19.99' }, minute(5));
    expect(grown).toEqual({ alert: { ...seen, excess: '19.99' } });
    expect(restate(grown.alert, { ...BREACH, excess: '20.00' }, minute(6))).toMatchObject({
      event: 'worsened',
      alert: { acknowledgement: null, escalates_at: at('09:21'), opened_at: at('09:00') },
    });
  });

  test.each([{ duty: 'Tell the supervisor.' }, { severity: 'critical' as const }])('does not cover %j', (change) => {
    const warned = acknowledge(opened(WARNING, true), 'desk', null, minute(1)).alert;
    expect(restate(warned, { ...WARNING, ...change }, minute(2))).toMatchObject({
      event: 'worsened',
      alert: { acknowledgement: null, damped: !('severity' in change) },
    });
  });
});

describe('damping', () => {
  test('the first alert resolves at once, and arms it', () => {
    expect(end(opened(WARNING), null, false, minute(1))).toMatchObject({ event: 'resolved', dampsUntil: at('09:11') });
  });

  test('one that came back resolves only after an unbroken calm', () => {
    const calm = end(opened(WARNING, true), null, false, minute(1));
    expect([calm.event, calm.alert.status, dueAtOf(calm.alert)]).toEqual([undefined, 'open', at('09:11')]);
    const back = restate(calm.alert, WARNING, minute(9));
    expect([back.event, back.alert.resolves_at]).toEqual([undefined, null]);
    const { alert } = end(back.alert, null, false, minute(10));
    expect(dueAtOf(end(alert, null, false, minute(15)).alert)).toBe(at('09:20'));
    expect(fallDue(alert, minute(20))).toMatchObject({ event: 'resolved', alert: { resolved_at: at('09:20') } });
  });

  test('never touches a breach', () => {
    expect(end(opened(BREACH, true), null, false, minute(1)).event).toBe('resolved');
  });

  test('a warning that a breach replaces resolves at once, and arms nothing', () => {
    const { event, dampsUntil } = end(opened(WARNING, true), null, true, minute(1));
    expect([event, dampsUntil]).toEqual(['resolved', undefined]);
  });
});
