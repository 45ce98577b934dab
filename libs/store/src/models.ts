import { randomUUID } from 'node:crypto';
import { promisify } from 'node:util';
import { brotliDecompress } from 'node:zlib';
import type { Connection } from './connection';
import { refreshBridges } from './current';
import { appendEvents } from './events';
import type { Model, Result, Revision } from './generated/client';

/** A revision without its large columns. */
export type RevisionHead = Omit<Revision, 'model' | 'source'>;
/** A result without its JSON. */
export type ResultHead = Omit<Result, 'json' | 'packed' | 'size'>;

type NewRevision = Omit<Revision, 'id' | 'modelId' | 'number' | 'createdAt'>;

const REVISION_HEAD = 'id, model_id, number, hash, file_name, format, warnings, message, created_by, created_at';
const RESULT_HEAD = 'id, revision_id, options, engine_version, edition, summary, created_at';

const unpack = promisify(brotliDecompress);

/** Models, their revisions and their results. Changes are for a transaction that has locked the bridge. */
export class Models {
  constructor(private readonly db: Connection) {}

  byIds(ids: readonly string[]): Promise<Model[]> {
    return this.db.sql('SELECT * FROM model WHERE id = ANY($1::uuid[])', ids);
  }

  ofBridges(bridgeIds: readonly string[]): Promise<Model[]> {
    return this.db.sql('SELECT * FROM model WHERE bridge_id = ANY($1::uuid[]) ORDER BY name', bridgeIds);
  }

  /** Creates a model with its first revision. */
  async create(model: Pick<Model, 'bridgeId' | 'name' | 'kind'>, revision: NewRevision): Promise<Model> {
    const created = await this.db.prisma.model.create({ data: { ...model, currentRevisionId: randomUUID() } });
    await this.writeRevision(created, 1, revision);
    return created;
  }

  /** Makes a new revision the current one. The current result stays, marked as outdated. */
  async revise(model: Model, number: number, revision: NewRevision): Promise<Model> {
    const status = model.currentResultId ? 'outdated' : 'unrated';
    const revised = await this.db.prisma.model.update({
      where: { id: model.id },
      data: { currentRevisionId: randomUUID(), latestJobId: null, status },
    });
    await this.writeRevision(revised, number, revision);
    return revised;
  }

  private async writeRevision(model: Model, number: number, revision: NewRevision): Promise<void> {
    const { id: modelId, bridgeId, currentRevisionId: revisionId } = model;
    await this.db.prisma.revision.createMany({ data: { ...revision, id: revisionId, modelId, number } });
    await refreshBridges(this.db.sql, [bridgeId]);
    const data = { revisionId, modelId, bridgeId, number, hash: revision.hash, createdBy: revision.createdBy };
    await appendEvents(this.db.sql, [
      { type: 'steelspan.revision.created.v1', subject: `revisions/${revisionId}`, data },
    ]);
  }

  async setArchived({ id, bridgeId }: Model, archived: boolean): Promise<void> {
    await this.db.prisma.model.update({ where: { id }, data: { archived } });
    await refreshBridges(this.db.sql, [bridgeId]);
  }

  revisionsByIds(ids: readonly string[]): Promise<RevisionHead[]> {
    return this.db.sql(`SELECT ${REVISION_HEAD} FROM revision WHERE id = ANY($1::uuid[])`, ids);
  }

  /** For each model, its newest `limit` revisions that are numbered below `before`. */
  revisionsOf(modelIds: readonly string[], limit: number, before?: number): Promise<RevisionHead[]> {
    return this.db.sql(
      `SELECT r.* FROM unnest($1::uuid[]) AS m(id), LATERAL (
         SELECT ${REVISION_HEAD} FROM revision WHERE model_id = m.id AND coalesce(number < $3::int, true)
         ORDER BY number DESC LIMIT $2) AS r ORDER BY number DESC`,
      modelIds,
      limit,
      before ?? null,
    );
  }

  /** The JSON of each revision's model. */
  revisionModels(ids: readonly string[]): Promise<Pick<Revision, 'id' | 'model'>[]> {
    return this.db.sql('SELECT id, model FROM revision WHERE id = ANY($1::uuid[])', ids);
  }

  /** Each revision's file, as it came. */
  revisionSources(ids: readonly string[]): Promise<Pick<Revision, 'id' | 'source' | 'fileName'>[]> {
    return this.db.sql('SELECT id, source, file_name FROM revision WHERE id = ANY($1::uuid[])', ids);
  }

  resultsByIds(ids: readonly string[]): Promise<ResultHead[]> {
    return this.db.sql(`SELECT ${RESULT_HEAD} FROM result WHERE id = ANY($1::uuid[])`, ids);
  }

  /** For each revision, its newest `limit` results. */
  resultsOf(revisionIds: readonly string[], limit: number): Promise<ResultHead[]> {
    return this.db.sql(
      `SELECT r.* FROM unnest($1::uuid[]) AS v(id), LATERAL (
         SELECT ${RESULT_HEAD} FROM result WHERE revision_id = v.id ORDER BY created_at DESC, id LIMIT $2) AS r
       ORDER BY created_at DESC, r.id`,
      revisionIds,
      limit,
    );
  }

  /** The bytes that these results' or revisions' contents would take, each as often as it is named. Postgres need not read them to tell. */
  async contentBytes(ids: readonly string[]): Promise<number> {
    const [row] = await this.db.sql<{ bytes: number | null }>(
      `SELECT sum(coalesce(size, octet_length(result.json), greatest(octet_length(model), octet_length(source))))::float8 AS bytes
       FROM unnest($1::uuid[]) AS named(id) LEFT JOIN result USING (id) LEFT JOIN revision USING (id)`,
      ids,
    );
    return row?.bytes ?? 0;
  }

  /** The JSON of each result, in UTF-8. */
  async resultContents(ids: readonly string[]): Promise<{ id: string; json: Buffer }[]> {
    const rows = await this.db.sql<Pick<Result, 'id' | 'json' | 'packed'>>(
      'SELECT id, result.json, packed FROM result WHERE id = ANY($1::uuid[])',
      ids,
    );
    return Promise.all(
      rows.map(async ({ id, json, packed }) => ({
        id,
        json: packed ? await unpack(packed) : Buffer.from(json as string),
      })),
    );
  }
}
