import type { Wording } from './wording';

const SLACK_HEADER_MAX = 150;
const SLACK_SECTION_MAX = 3000;
const SLACK_ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };
const TEAMS_COLOURS = { bad: 'Attention', doubtful: 'Warning', good: 'Good', neutral: 'Default' } as const;
const LINK_LABEL = 'Open Kapital';

const linesOf = (facts: Wording['facts']): string => facts.map(([label, value]) => `${label}: ${value}`).join('\n');

function cut(text: string, lengthMax: number): string {
  return text.length <= lengthMax ? text : `${text.slice(0, lengthMax - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}

/** Block Kit. Only `plain_text`, so that a client's name can neither mention a channel nor become a link. */
export function slackMessageOf({ title, text, facts, link }: Wording): object {
  const plain = (words: string, lengthMax: number): object => ({
    type: 'plain_text',
    text: cut(words, lengthMax),
    emoji: false,
  });
  const sections = [text, linesOf(facts)].map((words) => ({ type: 'section', text: plain(words, SLACK_SECTION_MAX) }));
  const links = link
    ? [{ type: 'section', text: { type: 'mrkdwn', text: `<${new URL(link).href}|${LINK_LABEL}>` } }]
    : [];
  return {
    // What a notification shows.
    text: title.replace(/[&<>]/g, (found) => SLACK_ENTITIES[found] ?? found),
    mrkdwn: false,
    unfurl_links: false,
    blocks: [{ type: 'header', text: plain(title, SLACK_HEADER_MAX) }, ...sections, ...links],
  };
}

/** An Adaptive Card. Only text runs, since Teams reads Markdown in a text block and in a fact set. */
export function teamsMessageOf({ title, text, facts, tone, link }: Wording): object {
  const run = (words: string, style: object = {}): object => ({ type: 'TextRun', text: words, ...style });
  const paragraph = (inlines: object[], spacing = 'Default'): object => ({ type: 'RichTextBlock', inlines, spacing });
  const content = {
    type: 'AdaptiveCard',
    version: '1.4',
    body: [
      paragraph([run(title, { weight: 'Bolder', size: 'Medium', color: TEAMS_COLOURS[tone] })]),
      paragraph([run(text)]),
      ...facts.map(([label, value]) => paragraph([run(`${label}: `, { weight: 'Bolder' }), run(value)], 'Small')),
    ],
    actions: link ? [{ type: 'Action.OpenUrl', title: LINK_LABEL, url: link }] : [],
  };
  return {
    type: 'message',
    attachments: [{ contentType: 'application/vnd.microsoft.card.adaptive', contentUrl: null, content }],
  };
}

export function mailTextOf({ text, facts, link }: Wording): string {
  return `${[text, linesOf(facts), ...(link ? [`${LINK_LABEL}: ${link}`] : [])].join('\n\n')}\n`;
}
