import {
  FINISH_LOAD,
  fromWireFields,
  INGEST_RECORDS,
  OPEN_LOAD,
  Problem,
  RECORD_HISTORY,
  UPLOAD_FAULTS_MAX,
  type Origin,
  type UploadFault,
  type UploadFindings,
  type UploadReceipt,
} from '@kapital/contracts';
import { uploadQuerySchema, uploadReceiptSchema } from '@kapital/contracts/schemas';
import type { Place } from '@kapital/intake';
import { Asker, runInWorker } from '@kapital/messaging';
import { Controller, Headers, Inject, Post } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { z } from 'zod';
import { INSTITUTION_PATH, Operation } from '../http/operation';
import { BytesBody, InstitutionId, QueryOf, TheOrigin } from '../http/parameters';
import type { ReadUpload, Upload } from './read-upload';

/** Each holds its whole book in memory. */
const UPLOADS_AT_ONCE_MAX = 2;

function refusalOf(findings: UploadFindings): Problem {
  const count = `${findings.fault_count} ${findings.fault_count === 1 ? 'fault' : 'faults'}`;
  const advice = findings.skippable ? ' To go on without those rows, add skip_invalid=true.' : '';
  return new Problem(422, 'invalid-files', `Nothing was loaded: the files have ${count}.${advice}`, { ...findings });
}

@ApiTags('Records')
@Controller(INSTITUTION_PATH)
export class UploadsController {
  private underWay = 0;

  constructor(@Inject(Asker) private readonly asker: Asker) {}

  @Post('uploads')
  @Operation({
    summary: 'Upload the files of a book, or some of them',
    description:
      'They are read as `kapital load` reads them, and stored as one load. Files with faults are refused whole with 422, whose `faults` name file, row, column and cause.',
    role: 'feeder',
    query: uploadQuerySchema,
    body: z.object({ files: z.array(z.file()) }),
    consumes: ['multipart/form-data'],
    status: 202,
    response: uploadReceiptSchema,
  })
  async upload(
    @InstitutionId() institution: string,
    @QueryOf(uploadQuerySchema) query: z.infer<typeof uploadQuerySchema>,
    @Headers('content-type') contentType: string | undefined,
    @BytesBody() body: Buffer,
    @TheOrigin() origin: Origin,
  ): Promise<UploadReceipt> {
    const { skip_invalid, replace, decimal, date_format: dateFormat, encoding } = query;
    if (replace && skip_invalid)
      throw new Problem(400, 'bad-query', 'replace with skip_invalid would delete the records of the skipped rows.');
    if (this.underWay >= UPLOADS_AT_ONCE_MAX)
      throw new Problem(429, 'too-many-uploads', 'Other uploads are being read. Try again shortly.', {
        retry_after_seconds: 5,
      });
    this.underWay += 1;
    try {
      const known = await this.knownOf(institution);
      const conventions = { decimal, dateFormat, encoding };
      const upload: Upload = { institution, known, contentType: contentType ?? '', body, replace, conventions };
      const read = await runInWorker<ReadUpload>('upload', upload);
      if (read.findings.fault_count > 0 && !(skip_invalid && read.findings.skippable)) throw refusalOf(read.findings);
      return await this.store(upload, read, origin);
    } finally {
      this.underWay -= 1;
    }
  }

  private async knownOf(institution: string): Promise<Upload['known']> {
    const history = await this.asker
      .ask(RECORD_HISTORY, { institution, kind: 'institution', id: institution, limit: 1 })
      .catch((error: unknown) => {
        if (error instanceof Problem && error.document.status === 404) return undefined;
        throw error;
      });
    const fields = history?.items[0]?.fields;
    if (!fields) return undefined;
    const { reporting_date, currency } = fromWireFields('institution', fields);
    return { reporting_date, currency };
  }

  private async store(upload: Upload, { batches, findings, gap }: ReadUpload, origin: Origin): Promise<UploadReceipt> {
    const { institution, replace } = upload;
    const { id: load } = await this.asker.ask(OPEN_LOAD, { institution, replace });
    if (gap) {
      const body = JSON.stringify([{ kind: 'data_gap', ...gap }]);
      await this.asker.ask(INGEST_RECORDS, { institution, body, load, ...origin });
    }
    const refused: UploadFault[] = [];
    let accepted = 0;
    for (const { body, places } of batches) {
      const receipt = await this.asker.ask(INGEST_RECORDS, { institution, body, load, ...origin });
      accepted += receipt.accepted;
      const placeAt = receipt.rejected.length > 0 ? (JSON.parse(places) as Place[]) : [];
      for (const { index, reason } of receipt.rejected)
        refused.push({ file: 'upload', ...placeAt[index], cause: reason });
    }
    return {
      ...findings,
      ...(await this.asker.ask(FINISH_LOAD, { institution, load, ...origin })),
      accepted,
      faults: [...findings.faults, ...refused].slice(0, UPLOAD_FAULTS_MAX),
      fault_count: findings.fault_count + refused.length,
    };
  }
}
