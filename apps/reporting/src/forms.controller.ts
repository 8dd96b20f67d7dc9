import {
  FILE_PIECE,
  LIST_FORMS,
  PREPARE_FILE,
  TRACE_CELL,
  type AboutSource,
  type CellTrace,
  type Eventual,
  type FileRequest,
  type FormList,
  type PreparedFile,
  type RequestOf,
  type ResponseOf,
  type TraceRequest,
} from '@kapital/contracts';
import { formsFor, type FormInfo, type Report } from '@kapital/reports';
import { Controller, Inject } from '@nestjs/common';
import { MessagePattern } from '@nestjs/microservices';
import { Shelf, type FoundBook } from './shelf';
import { FileStore } from './store/file-store';
import { PeriodParts } from './store/period-parts';
import type { PackedFile } from './work/chunks';
import { Workshop } from './workshop';

@Controller()
export class FormsController {
  constructor(
    @Inject(Workshop) private readonly workshop: Workshop,
    @Inject(Shelf) private readonly shelf: Shelf,
    @Inject(PeriodParts) private readonly parts: PeriodParts,
    @Inject(FileStore) private readonly files: FileStore,
  ) {}

  @MessagePattern(LIST_FORMS.pattern)
  async list(request: AboutSource): Promise<FormList> {
    const found = await this.shelf.find(request);
    const forms = await this.formsOf(found);
    return { source: found.note, items: forms.map(({ id, code, title }) => ({ id, code, title })) };
  }

  @MessagePattern(PREPARE_FILE.pattern)
  async prepare(request: FileRequest): Promise<Eventual<PreparedFile>> {
    const found = await this.shelf.find(request);
    return this.workshop.remembered('file', { ...request, source: found.note.id }, async () => ({
      source: found.note,
      ...(await this.files.add(await this.write(found, request))),
    }));
  }

  @MessagePattern(FILE_PIECE.pattern)
  async piece({ key, piece }: RequestOf<typeof FILE_PIECE>): Promise<ResponseOf<typeof FILE_PIECE>> {
    return { packed: (await this.files.piece(key, piece)).toString('base64') };
  }

  @MessagePattern(TRACE_CELL.pattern)
  async trace(request: TraceRequest): Promise<Eventual<CellTrace>> {
    const found = await this.shelf.find(request);
    const { cell, limit } = request;
    return this.workshop.remembered('trace', { ...request, source: found.note.id }, async () => ({
      source: found.note,
      ...(await this.workshop.compute('trace', { held: await found.load(), cell, limit })),
    }));
  }

  private async formsOf(found: FoundBook): Promise<readonly FormInfo[]> {
    if (!found.period) return formsFor(found.record);
    return (JSON.parse((await this.parts.text(found.period, 'report', 0)) as string) as Report).forms;
  }

  private async write(found: FoundBook, { content, forms, format, language }: FileRequest): Promise<PackedFile> {
    const { workshop } = this;
    if (content === 'exposures')
      return workshop.compute('exposureFile', { held: await found.load(), format, language });
    if (!found.period) return workshop.compute('liveForms', { ...(await found.load()), forms, format, language });
    return workshop.compute('closedForms', {
      stored: await this.parts.all(found.period, 'report'),
      forms,
      format,
      language,
    });
  }
}
