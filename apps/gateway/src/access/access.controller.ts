import type { Page } from '@kapital/contracts';
import {
  auditEntrySchema,
  identitySchema,
  pageQuerySchema,
  pageSchemaOf,
  plainTextSchema,
  routeEntrySchema,
  type AuditEntry,
  type Identity,
  type RouteEntry,
} from '@kapital/contracts/schemas';
import { Asker } from '@kapital/messaging';
import { Controller, Get, Inject } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { z } from 'zod';
import { INSTITUTION_PATH, Operation } from '../http/operation';
import { InstitutionId, QueryOf, TheCaller } from '../http/parameters';
import { AuditTrail } from './audit-trail';
import type { Caller } from './caller';
import { Guard } from './guard';
import { readWholeTrail, type AuditQuery } from './whole-trail';

const auditQuery = pageQuerySchema.extend({
  actor: plainTextSchema.optional().describe('Only the entries of the caller of this name.'),
  feeds: z.stringbool().default(true).describe('False leaves out the requests and Kafka batches that send records.'),
});
const AUDIT_PAGE = { query: auditQuery, response: pageSchemaOf(auditEntrySchema) } as const;

@ApiTags('Access')
@Controller()
export class AccessController {
  constructor(
    @Inject(AuditTrail) private readonly trail: AuditTrail,
    @Inject(Asker) private readonly asker: Asker,
    @Inject(Guard) private readonly guard: Guard,
  ) {}

  @Get('v1/me')
  @Operation({ summary: 'Who the token stands for, and what it may reach', role: 'viewer', response: identitySchema })
  me(@TheCaller() { name, role, institutions, expiresAtMs }: Caller): Identity {
    const expires_at = expiresAtMs === undefined ? null : new Date(expiresAtMs).toJSON();
    return { name, role, institutions: institutions ? [...institutions] : null, expires_at };
  }

  @Get(`${INSTITUTION_PATH}/audit`)
  @Operation({ summary: "An institution's audit trail, newest first", role: 'risk_officer', ...AUDIT_PAGE })
  institutionAudit(
    @TheCaller() caller: Caller,
    @InstitutionId() institution: string,
    @QueryOf(auditQuery) query: AuditQuery,
  ): Promise<Page<AuditEntry>> {
    return readWholeTrail({ trail: this.trail, asker: this.asker }, caller, { ...query, institution });
  }

  @Get('v1/audit')
  @Operation({ summary: 'The whole audit trail, newest first', role: 'administrator', ...AUDIT_PAGE })
  audit(@TheCaller() caller: Caller, @QueryOf(auditQuery) query: AuditQuery): Promise<Page<AuditEntry>> {
    return readWholeTrail({ trail: this.trail, asker: this.asker }, caller, query);
  }

  @Get('v1/routes')
  @Operation({
    summary: 'Every route that this gateway serves, and who may call it',
    role: 'administrator',
    response: pageSchemaOf(routeEntrySchema),
  })
  routes(): Page<RouteEntry> {
    return { items: this.guard.routes, next: null };
  }
}
