import type { RatingStatus } from '@steelspan/contracts';
import { Conditions, type Connection, lockName } from './connection';
import { lockBridges } from './current';
import type { Bridge, CurrentRating, Model, Prisma } from './generated/client';
import { type Order, type Page, type PageRequest, readPage } from './page';

export interface RatingFilter {
  vehicle?: string | null;
  level?: string | null;
  ratingBelow?: number | null;
}

export interface BridgeFilter extends RatingFilter {
  ids?: readonly string[] | null;
  agencyIds?: readonly string[] | null;
  sid?: string | null;
  search?: string | null;
  status?: readonly RatingStatus[] | null;
  kind?: string | null;
  archived?: boolean | null;
}

export type BridgeChanges = Partial<
  Pick<Bridge, 'name' | 'agencyId' | 'sid' | 'designLoad' | 'designMethod' | 'routinePermitLoads' | 'archived'>
>;

const SORTS = {
  name: { key: ['lower(name)', 'text'], descending: false },
  'rating-asc': { key: ["coalesce(rating_factor, 'Infinity')", 'float8'], descending: false },
  'rating-desc': { key: ["coalesce(-rating_factor, 'Infinity')", 'float8'], descending: false },
  'recently-updated': { key: ['updated_at', 'timestamptz'], descending: true },
} as const;
export type BridgeSort = keyof typeof SORTS;

/** The current ratings of models that are in use, as `r`. */
const RATINGS = 'current_rating r JOIN model m ON m.id = r.model_id AND NOT m.archived';

/** As `vehicleKey`, and as an index has it. */
function keyOfVehicle(name: string): string {
  return `upper(translate(${name}, ' _-', ''))`;
}

function matchRatings(where: Conditions, { vehicle, level, ratingBelow }: RatingFilter): string {
  const clauses = [
    vehicle != null && `${keyOfVehicle('r.vehicle')} = ${keyOfVehicle(where.parameter(vehicle))}`,
    level != null && `r.level = ${where.parameter(level)}`,
    ratingBelow != null && `r.factor < ${where.parameter(ratingBelow)}::float8`,
  ];
  return clauses.filter(Boolean).join(' AND ') || 'true';
}

function matchBridges(filter: BridgeFilter): Conditions {
  const where = new Conditions()
    .add(filter.archived ? 'bridge.archived' : 'NOT bridge.archived')
    .when(filter.ids, (ids) => `bridge.id = ANY(${ids}::uuid[])`)
    .when(filter.agencyIds, (ids) => `agency_id = ANY(${ids}::text[])`)
    .when(filter.sid, (sid) => `sid = ${sid}`)
    .when(filter.status, (status) => `bridge.status = ANY(${status}::text[])`)
    .when(filter.search, (text) => `strpos(lower(concat_ws(' ', bridge.name, agency_id, sid)), lower(${text})) > 0`)
    .when(
      filter.kind,
      (kind) => `EXISTS (SELECT FROM model WHERE bridge_id = bridge.id AND kind = ${kind} AND NOT archived)`,
    )
    // No rating is below the bridge's own, so this also lets the index end the search for one vehicle's.
    .when(filter.ratingBelow, (limit) => `coalesce(bridge.rating_factor, 'Infinity') < ${limit}::float8`);
  if (filter.vehicle == null && filter.level == null) return where;
  return where.add(`EXISTS (SELECT FROM ${RATINGS} WHERE r.bridge_id = bridge.id AND ${matchRatings(where, filter)})`);
}

export class Bridges {
  constructor(private readonly db: Connection) {}

  byIds(ids: readonly string[]): Promise<Bridge[]> {
    return this.db.sql('SELECT * FROM bridge WHERE id = ANY($1::uuid[])', ids);
  }

  byAgencyId(agencyId: string): Promise<Bridge | null> {
    return this.db.prisma.bridge.findUnique({ where: { agencyId } });
  }

  /** Within a transaction, which then has the SID to itself. */
  async bySid(sid: string): Promise<Bridge[]> {
    await lockName(this.db.sql, `sid ${sid}`);
    return this.db.prisma.bridge.findMany({ where: { sid, archived: false }, orderBy: { id: 'asc' } });
  }

  /** Within a transaction. The bridge with no id of its own that has a model of this name and current content. */
  async byContent(modelName: string, hash: string): Promise<Bridge | undefined> {
    await lockName(this.db.sql, `content ${hash}`);
    const [bridge] = await this.db.sql<Bridge>(
      `SELECT bridge.* FROM revision
       JOIN model ON model.id = revision.model_id AND model.current_revision_id = revision.id
       JOIN bridge ON bridge.id = model.bridge_id
       WHERE hash = $1 AND model.name = $2 AND agency_id IS NULL AND NOT bridge.archived ORDER BY bridge.id LIMIT 1`,
      hash,
      modelName,
    );
    return bridge;
  }

  /** Within a transaction. Reads the bridge, and keeps others from changing it or its models. */
  async lock(id: string): Promise<Bridge | undefined> {
    await lockBridges(this.db.sql, [id]);
    return (await this.byIds([id]))[0];
  }

  /** Within a transaction. Locks, in the order that workers do, every bridge that an import of these could match. */
  async lockCandidates(by: Record<'ids' | 'agencyIds' | 'sids' | 'hashes', readonly string[]>): Promise<void> {
    const candidates = await this.db.sql<{ id: string }>(
      `SELECT id FROM bridge WHERE id = ANY($1::uuid[]) OR agency_id = ANY($2::text[]) OR sid = ANY($3::text[])
       UNION SELECT bridge_id FROM revision JOIN model ON model.id = model_id AND current_revision_id = revision.id
       WHERE hash = ANY($4::text[])`,
      by.ids,
      by.agencyIds,
      by.sids,
      by.hashes,
    );
    await lockBridges(
      this.db.sql,
      candidates.map(({ id }) => id),
    );
  }

  create(data: Pick<Prisma.BridgeCreateInput, 'name' | 'agencyId' | 'sid' | 'createdBy'>): Promise<Bridge> {
    return this.db.prisma.bridge.create({ data });
  }

  update(id: string, changes: BridgeChanges): Promise<Bridge> {
    const data = { ...changes, version: { increment: 1 }, updatedAt: new Date() };
    return this.db.prisma.bridge.update({ where: { id }, data });
  }

  page(filter: BridgeFilter, sort: BridgeSort, request: PageRequest): Promise<Page<Bridge>> {
    const { key, descending } = SORTS[sort];
    const order: Order = { name: sort, keys: [[...key], ['id', 'uuid']], descending };
    return readPage(this.db.sql, { select: '*', from: 'bridge', where: matchBridges(filter), order }, request);
  }

  /** Every match, by name. */
  matching(filter: BridgeFilter): Promise<Bridge[]> {
    const where = matchBridges(filter);
    return this.db.sql(`SELECT * FROM bridge WHERE ${where} ORDER BY lower(name), id`, ...where.values);
  }

  /** The models in use of the matching bridges; of one kind, if the filter names one. */
  models({ kind, ...filter }: BridgeFilter): Promise<Model[]> {
    const bridges = matchBridges(filter);
    // Not a join: without statistics, as after a first import, Postgres would search a list of ids once for each model.
    return this.db.sql(
      `SELECT * FROM model WHERE bridge_id = ANY(ARRAY(SELECT id FROM bridge WHERE ${bridges}))
         AND NOT archived AND kind = coalesce(${bridges.parameter(kind ?? null)}, kind) ORDER BY bridge_id, name`,
      ...bridges.values,
    );
  }

  /** Lowest first. */
  ratingsOf(bridgeIds: readonly string[]): Promise<CurrentRating[]> {
    return this.db.sql(
      `SELECT r.* FROM ${RATINGS} WHERE r.bridge_id = ANY($1::uuid[]) ORDER BY r.factor, r.vehicle, r.limit_state, m.name`,
      bridgeIds,
    );
  }

  /** Lowest first, across the inventory. */
  ratingPage(filter: RatingFilter, request: PageRequest): Promise<Page<CurrentRating>> {
    const where = new Conditions();
    where.add(matchRatings(where, filter));
    const from = `${RATINGS} JOIN bridge ON bridge.id = r.bridge_id AND NOT bridge.archived`;
    const order: Order = {
      name: 'ratings',
      keys: [
        ['r.factor', 'float8'],
        ['r.id', 'uuid'],
      ],
    };
    return readPage(this.db.sql, { select: 'r.*', from, where, order }, request);
  }
}
