import { once } from 'node:events';
import type { ServerResponse } from 'node:http';
import {
  ACKNOWLEDGE_ALERT,
  ALERT_DETAIL,
  ALERT_EVENTS,
  LIST_ALERTS,
  Problem,
  type Alert,
  type AlertDetail,
  type ResponseOf,
} from '@kapital/contracts';
import {
  acknowledgingSchema,
  alertDetailSchema,
  alertSchema,
  alertsQuerySchema,
  pageSchemaOf,
} from '@kapital/contracts/schemas';
import { Asker, LOGGER, type Logger } from '@kapital/messaging';
import { Controller, Get, Headers, Inject, Post, Res, type OnModuleDestroy } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { z } from 'zod';
import type { Caller } from '../access/caller';
import { INSTITUTION_PATH, Operation } from '../http/operation';
import { InstitutionId, JsonBody, PathId, QueryOf, TheCaller } from '../http/parameters';

const HEARTBEAT_MS = 15_000;

@ApiTags('Alerts')
@Controller(`${INSTITUTION_PATH}/alerts`)
export class AlertsController implements OnModuleDestroy {
  private readonly streams = new Set<ServerResponse>();

  constructor(
    @Inject(Asker) private readonly asker: Asker,
    @Inject(LOGGER) private readonly logger: Logger,
  ) {}

  @Get()
  @Operation({
    summary: 'Alerts, newest first; by default the open ones',
    role: 'viewer',
    query: alertsQuerySchema,
    response: pageSchemaOf(alertSchema),
  })
  list(
    @InstitutionId() institution: string,
    @QueryOf(alertsQuerySchema) query: z.infer<typeof alertsQuerySchema>,
  ): Promise<ResponseOf<typeof LIST_ALERTS>> {
    return this.asker.ask(LIST_ALERTS, { institution, ...query });
  }

  @Get('stream')
  @Operation({
    summary: 'Alerts as they open, worsen, are acknowledged, escalate and resolve',
    description: 'Server-sent events whose data is the alert. Send `Last-Event-ID` to resume; 0 replays them all.',
    role: 'viewer',
    produces: 'text/event-stream',
    response: z.string(),
  })
  async stream(
    @InstitutionId() institution: string,
    @Headers('last-event-id') lastEventId: string | undefined,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    if (lastEventId && !/^\d{1,15}$/.test(lastEventId))
      throw new Problem(400, 'bad-event-id', 'Last-Event-ID must be the id of an event of this stream.');
    const after = lastEventId
      ? Number(lastEventId)
      : (await this.asker.ask(ALERT_EVENTS, { institution, timeoutMs: 0 })).last;
    void reply
      .headers({
        'content-type': 'text/event-stream; charset=utf-8',
        'cache-control': 'no-store',
        'x-accel-buffering': 'no',
      })
      .hijack();
    const response = reply.raw.writeHead(200, reply.getHeaders() as Record<string, string>);
    this.streams.add(response);
    try {
      await this.follow(institution, after, response);
    } catch (err) {
      if (this.streams.has(response) && !response.destroyed)
        this.logger.warn({ err, institution }, 'An alert stream ended; its client can resume.');
    } finally {
      this.streams.delete(response);
      response.end();
    }
  }

  @Get(':id')
  @Operation({ summary: 'One alert, with its history and its deliveries', role: 'viewer', response: alertDetailSchema })
  detail(@InstitutionId() institution: string, @PathId('id') id: string): Promise<AlertDetail> {
    return this.asker.ask(ALERT_DETAIL, { institution, id });
  }

  @Post(':id/acknowledge')
  @Operation({
    summary: 'Acknowledge an alert, which ends its escalation',
    description: 'It stays open until its figure returns. Acknowledge again to add a comment.',
    role: 'risk_officer',
    body: acknowledgingSchema,
    response: alertSchema,
  })
  acknowledge(
    @InstitutionId() institution: string,
    @PathId('id') id: string,
    @TheCaller() caller: Caller,
    @JsonBody(acknowledgingSchema) { comment }: z.infer<typeof acknowledgingSchema>,
  ): Promise<Alert> {
    return this.asker.ask(ACKNOWLEDGE_ALERT, { institution, id, by: caller.name, comment });
  }

  private async follow(institution: string, from: number, response: ServerResponse): Promise<void> {
    const closed = new AbortController();
    response.once('close', () => closed.abort());
    // An id with no data lets a client resume without a gap even if it was cut off before its first event.
    response.write(`id: ${from}\n\n`);
    for (let after = from; !response.destroyed && this.streams.has(response);) {
      const { events, last } = await this.asker.ask(ALERT_EVENTS, { institution, after, timeoutMs: HEARTBEAT_MS });
      if (!this.streams.has(response)) return;
      const text = events
        .map(({ sequence, event, alert }) => `id: ${sequence}\nevent: ${event}\ndata: ${JSON.stringify(alert)}\n\n`)
        .join('');
      if (!response.write(text || ': still here\n\n')) await once(response, 'drain', { signal: closed.signal });
      after = last;
    }
  }

  onModuleDestroy(): void {
    for (const response of this.streams) response.end();
    this.streams.clear();
  }
}
