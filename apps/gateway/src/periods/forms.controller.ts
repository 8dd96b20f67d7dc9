import { promisify } from 'node:util';
import { gunzip } from 'node:zlib';
import {
  FILE_PIECE,
  LIST_FORMS,
  PREPARE_FILE,
  TRACE_CELL,
  type CellTrace,
  type FileRequest,
  type FormList,
  type PreparedFile,
} from '@kapital/contracts';
import { cellTraceSchema, formListSchema } from '@kapital/contracts/schemas';
import { Asker } from '@kapital/messaging';
import { LANGUAGES, MEDIA_TYPES, REPORT_FORMATS } from '@kapital/reports';
import { Controller, Get, Inject, type StreamableFile } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { z } from 'zod';
import { INSTITUTION_PATH, Operation } from '../http/operation';
import { InstitutionId, PathId, QueryOf } from '../http/parameters';
import { download, fileNameOf } from './download';
import { SOURCE_HELP, Sources } from './sources';

const TRACE_ENTRIES_MAX = 10_000;

const fileQuery = z.object({
  format: z.enum(REPORT_FORMATS).default('xlsx'),
  language: z.enum(LANGUAGES).default('en'),
});
const reportQuery = fileQuery.extend({
  forms: z.string().min(1).max(1000).optional().describe('Form ids, with commas between; by default all that fit.'),
});
const code = z.string().min(1).max(1000);
const traceQuery = z.object({
  table: code.optional().describe("By default the form's first."),
  row: code,
  column: code,
  limit: z.coerce.number().int().min(1).max(TRACE_ENTRIES_MAX).default(1000),
});

const fileOperation = (summary: string, query: z.ZodObject): MethodDecorator =>
  Operation({
    summary,
    description: `XLSX, CSV or JSON. ${SOURCE_HELP}`,
    role: 'viewer',
    query,
    produces: 'application/octet-stream',
    response: z.string(),
  });

@ApiTags('Forms')
@Controller(`${INSTITUTION_PATH}/periods/:period`)
export class FormsController {
  constructor(
    @Inject(Asker) private readonly asker: Asker,
    @Inject(Sources) private readonly sources: Sources,
  ) {}

  @Get('forms')
  @Operation({ summary: 'The forms of a book', description: SOURCE_HELP, role: 'viewer', response: formListSchema })
  async list(@InstitutionId() institution: string, @PathId('period') name: string): Promise<FormList> {
    return this.asker.ask(LIST_FORMS, { institution, source: await this.sources.pin(institution, name) });
  }

  @Get('report')
  @fileOperation('Download forms', reportQuery)
  report(
    @InstitutionId() institution: string,
    @PathId('period') name: string,
    @QueryOf(reportQuery) { forms, ...options }: z.infer<typeof reportQuery>,
  ): Promise<StreamableFile> {
    const ids = forms?.split(',').map((id) => id.trim());
    return this.file(name, { institution, content: 'forms', forms: ids, ...options });
  }

  @Get('exposure-report')
  @fileOperation("Download every exposure's parts", fileQuery)
  exposures(
    @InstitutionId() institution: string,
    @PathId('period') name: string,
    @QueryOf(fileQuery) options: z.infer<typeof fileQuery>,
  ): Promise<StreamableFile> {
    return this.file(name, { institution, content: 'exposures', ...options });
  }

  @Get('forms/:form/trace')
  @Operation({
    summary: 'The exposures, or other records, behind one cell',
    description: SOURCE_HELP,
    role: 'viewer',
    query: traceQuery,
    response: cellTraceSchema,
  })
  async trace(
    @InstitutionId() institution: string,
    @PathId('period') name: string,
    @PathId('form') form: string,
    @QueryOf(traceQuery) { limit, ...place }: z.infer<typeof traceQuery>,
  ): Promise<CellTrace> {
    const source = await this.sources.pin(institution, name);
    return this.sources.untilDone(TRACE_CELL, { institution, source, cell: { form, ...place }, limit });
  }

  private async file(name: string, request: Omit<FileRequest, 'source'>): Promise<StreamableFile> {
    const { institution, content, forms, format } = request;
    const source = await this.sources.pin(institution, name);
    const file = await this.sources.untilDone(PREPARE_FILE, { ...request, source });
    const { id, closed, reporting_date } = file.source;
    const parts = [institution, ...(closed ? [id] : [reporting_date, id]), forms?.join('-') ?? content];
    return download(this.piecesOf(file), MEDIA_TYPES[format], fileNameOf(parts, format), file.bytes);
  }

  private async *piecesOf({ key, pieces }: PreparedFile): AsyncGenerator<Buffer> {
    for (let piece = 0; piece < pieces; piece += 1) {
      const { packed } = await this.asker.ask(FILE_PIECE, { key, piece });
      yield await promisify(gunzip)(Buffer.from(packed, 'base64'));
    }
  }
}
