import { INGEST_RECORDS, OPEN_LOAD, type Receipt, type RecordsRequest } from '@kapital/contracts';
import { Inject, Injectable, type CallHandler, type ExecutionContext, type NestInterceptor } from '@nestjs/common';
import { PATTERN_METADATA } from '@nestjs/microservices/constants';
import { tap, type Observable } from 'rxjs';
import { Backlog } from './backlog';
import { countRecords } from './metrics';

/** Holds back new work while the backlog is full, and counts the records that get through. */
@Injectable()
export class AdmissionInterceptor implements NestInterceptor {
  constructor(@Inject(Backlog) private readonly backlog: Backlog) {}

  async intercept(context: ExecutionContext, next: CallHandler): Promise<Observable<unknown>> {
    const [pattern] = Reflect.getMetadata(PATTERN_METADATA, context.getHandler()) as string[];
    if (pattern !== INGEST_RECORDS.pattern && pattern !== OPEN_LOAD.pattern) return next.handle();
    const { institution, load } = context.switchToRpc().getData<Pick<RecordsRequest, 'institution' | 'load'>>();
    // A load that was let in may go on: held back, it would lose its lease.
    if (load === undefined) await this.backlog.refuseIfOver(institution);
    if (pattern === OPEN_LOAD.pattern) return next.handle();
    return next
      .handle()
      .pipe(tap(({ accepted, rejected }: Receipt) => countRecords('http', accepted, rejected.length)));
  }
}
