import { Controller, Get, Inject, NotFoundException, Param, ParseUUIDPipe, Res } from '@nestjs/common';
import type { JobFile } from '@steelspan/contracts';
import { Store } from '@steelspan/store';
import type { Response } from 'express';
import { sendCsv } from './csv';
import { inventoryTable } from './inventory';
import { RATING_COLUMNS, ratingRows } from './ratings-table';
import { SCREENED_COLUMNS, screenedRows } from './screening-table';
import { LEGAL_LOAD_COLUMNS, legalLoadRows, SNBI_COLUMNS, snbiRows } from './snbi';

export const UUID_PARAMETER = new ParseUUIDPipe({ errorHttpStatusCode: 404 });

/** Always as an attachment, so that a browser runs nothing from a user's file in the console's origin. */
function sendFile(response: Response, file: JobFile | null | undefined): void {
  if (!file) throw new NotFoundException();
  response.attachment(file.name).type(file.contentType).end(file.bytes);
}

/** Every route here is behind `admit`, and open to viewers. */
@Controller('downloads')
export class DownloadsController {
  constructor(@Inject(Store) private readonly store: Store) {}

  @Get('ratings.csv')
  ratings(@Res() response: Response): Promise<void> {
    return sendCsv(response, 'ratings.csv', RATING_COLUMNS, inventoryTable(this.store, ratingRows));
  }

  @Get('snbi.csv')
  snbi(@Res() response: Response): Promise<void> {
    return sendCsv(response, 'snbi.csv', SNBI_COLUMNS, inventoryTable(this.store, snbiRows));
  }

  @Get('snbi-legal-loads.csv')
  legalLoads(@Res() response: Response): Promise<void> {
    return sendCsv(response, 'snbi-legal-loads.csv', LEGAL_LOAD_COLUMNS, inventoryTable(this.store, legalLoadRows));
  }

  @Get('screenings/:id')
  async screening(@Param('id', UUID_PARAMETER) id: string, @Res() response: Response): Promise<void> {
    const [batch] = await this.store.jobs.batchesByIds([id]);
    if (batch?.kind !== 'screening') throw new NotFoundException();
    await sendCsv(response, `screening-${id}.csv`, SCREENED_COLUMNS, screenedRows(this.store, batch));
  }

  @Get('results/:id')
  async result(@Param('id', UUID_PARAMETER) id: string, @Res() response: Response): Promise<void> {
    const [result] = await this.store.models.resultContents([id]);
    sendFile(response, result && { name: `${id}.json`, contentType: 'application/json', bytes: result.json });
  }

  @Get('revisions/:id')
  async revision(@Param('id', UUID_PARAMETER) id: string, @Res() response: Response): Promise<void> {
    const [revision] = await this.store.models.revisionSources([id]);
    sendFile(
      response,
      revision && { name: revision.fileName ?? id, contentType: 'application/octet-stream', bytes: revision.source },
    );
  }

  @Get('jobs/:id')
  async jobFile(@Param('id', UUID_PARAMETER) id: string, @Res() response: Response): Promise<void> {
    sendFile(response, await this.store.jobs.file(id));
  }
}
