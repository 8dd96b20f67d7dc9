import {
  GROUP_MEMBERS,
  keyOfCursor,
  pageBySize,
  pageOf,
  Problem,
  RANK_GROUPS,
  type RankedGroup,
  type RequestOf,
  type ResponseOf,
} from '@kapital/contracts';
import { addTally, formatMoney, netOf, partyGrossOf, type GroupVerdict, type Tally } from '@kapital/domain';
import { StageRunner, type Scope } from '@kapital/messaging';
import { INSTITUTION_APART } from '@kapital/persistence';
import { Controller, Inject } from '@nestjs/common';
import { MessagePattern } from '@nestjs/microservices';
import { openCourt, readGroupIds, readGroups } from './judgement';
import type { LimitsState } from './limits-stage';
import { noLimits } from './limits.controller';
import { parseTally } from './positions';

const POSITIONS_PER_PAGE = 10_000;

interface Party {
  readonly id: string;
  name: string | null;
  type: string | null;
  readonly tally: Tally;
}

function rankedOf(verdict: GroupVerdict | undefined): RankedGroup {
  if (!verdict) throw noLimits();
  const { id, name, gross, net, limit, status, gross_pct, net_pct, headroom, excess, members } = verdict;
  return { id, name, gross, net, limit, status, gross_pct, net_pct, headroom, excess, member_count: members.length };
}

/** A party's amounts come from its own position, and from those of the borrowers that it guarantees. */
async function readParties({ sql, institution }: Scope, groupId: string): Promise<Party[]> {
  const parties = new Map<string, Party>();
  const pages = sql.pages<Omit<Party, 'tally'> & { own: boolean; tally: string }>(
    `SELECT party AS id, obligor = party AS own, name, type, tally FROM position WHERE ${INSTITUTION_APART} = $1 AND group_id = $2`,
    [institution, groupId],
    POSITIONS_PER_PAGE,
  );
  for await (const page of pages) {
    for (const { id, own, name, type, tally } of page) {
      const party = parties.get(id) ?? { id, name: null, type: null, tally: {} };
      parties.set(id, own ? Object.assign(party, { name, type }) : party);
      addTally(party.tally, parseTally(tally));
    }
  }
  return [...parties.values()];
}

@Controller()
export class BrowseController {
  constructor(@Inject(StageRunner) private readonly runner: StageRunner<LimitsState>) {}

  @MessagePattern(RANK_GROUPS.pattern)
  ranking({ institution, cursor, limit }: RequestOf<typeof RANK_GROUPS>): Promise<ResponseOf<typeof RANK_GROUPS>> {
    const last = keyOfCursor(cursor, ['decimal', 'text']);
    return this.runner.view(institution, async (view) => {
      const court = await openCourt(view, view.state.limitBase.base);
      if (court?.judge.watchLine === undefined) throw noLimits();
      const rows = await view.sql.rows<{ id: string; size: string }>(
        `SELECT id, size::text FROM client_group
         WHERE ${INSTITUTION_APART} = $1 AND ($2::numeric IS NULL OR (size, id) < ($2, $3))
         ORDER BY client_group.size DESC, id DESC LIMIT $4`,
        [institution, ...last, limit + 1],
      );
      const { items, next } = pageOf(
        rows,
        limit,
        ({ size, id }) => [size, id],
        ({ id }) => id,
      );
      const groups = await readGroups(view, items);
      return { items: groups.map((group) => rankedOf(court.judge.verdict(group, court))), next };
    });
  }

  @MessagePattern(GROUP_MEMBERS.pattern)
  members({ institution, id, ...page }: RequestOf<typeof GROUP_MEMBERS>): Promise<ResponseOf<typeof GROUP_MEMBERS>> {
    return this.runner.view(institution, async (view) => {
      const parties = await readParties(view, (await readGroupIds(view, [id])).get(id) ?? id);
      if (parties.length === 0)
        throw new Problem(404, 'unknown-group', `There is no group or client ${JSON.stringify(id)}.`);
      return pageBySize(
        parties,
        page,
        (party) => [partyGrossOf(party.tally), party.id],
        ({ tally, ...party }) => ({
          ...party,
          gross: formatMoney(partyGrossOf(tally)),
          net: formatMoney(netOf(tally)),
        }),
      );
    });
  }
}
