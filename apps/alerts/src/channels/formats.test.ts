import { BREACH, opened } from '../../test/alerts';
import { slackMessageOf, teamsMessageOf } from './formats';
import { messageOf } from './message';
import { wordingOf } from './wording';

function wordingFor(name: string) {
  const alert = opened({ ...BREACH, name, message: `Lent to ${name}.` });
  return wordingOf(messageOf({ sequence: 1, event: 'opened', at: alert.opened_at, alert }), 'https://kapital.test');
}

/** The objects that hold this text. */
function holdersOf(value: unknown, text: string): Record<string, unknown>[] {
  if (typeof value !== 'object' || value === null) return [];
  return Object.values(value).flatMap((each) =>
    typeof each === 'string' && each.includes(text) ? [value as Record<string, unknown>] : holdersOf(each, text),
  );
}

test("a client's name stays text in Slack", () => {
  const message = slackMessageOf(wordingFor('<!channel> & co'));
  expect(holdersOf(message, '<!channel>').map(({ type }) => type)).toEqual(['plain_text', 'plain_text', 'plain_text']);
  expect(message).toMatchObject({
    mrkdwn: false,
    text: '[CRITICAL] large exposure breach: &lt;!channel&gt; &amp; co (BANK)',
  });
});

test("a client's name stays text in Teams", () => {
  const message = teamsMessageOf(wordingFor('[here](https://desk.test)'));
  expect(holdersOf(message, '[here]').map(({ type }) => type)).toEqual(['TextRun', 'TextRun', 'TextRun']);
});

test('long text is cut to what Slack takes, between characters', () => {
  const cuts = holdersOf(slackMessageOf(wordingFor(`x${'😀'.repeat(2000)}`)), '…').map(({ text }) => text as string);
  expect(cuts.map((text, at) => text.length <= (at === 0 ? 150 : 3000))).toEqual([true, true, true]);
  expect(cuts.join('')).not.toMatch(/\p{Cs}/u);
});

test('a title is one line', () => {
  expect(wordingFor('Alfa\r\nBcc: x').title).toBe('[CRITICAL] large exposure breach: Alfa Bcc: x (BANK)');
});
