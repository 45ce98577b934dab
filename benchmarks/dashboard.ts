// A page of the console's list of bridges, on 25,000 bridges against 2,500.
import { readInput } from '@steelspan/decks';
import { BRIDGES_QUERY } from '../apps/console/src/api/operations/fields';
import type { TestPlatform } from '../tests/support/platform';
import { withClient } from '../tests/support/servers';
import { exampleText } from './support/examples';
import { inTurns, median, ratios, timeAsync } from './support/measure';
import { onPlatform, saveBridges, timeRerating } from './support/platform';
import { figure, ms, report } from './support/report';

const RATED = 250;
const FEW = 2500;
const MANY = 25_000;
const ROUNDS = 40;

const VIEWS = {
  'By name': { filter: {}, sort: 'NAME' },
  'Lowest rating first': { filter: {}, sort: 'RATING_ASC' },
  'Trusses rated below 2': { filter: { kind: 'TRUSS', ratingBelow: 2 }, sort: 'NAME' },
  'Found by name': { filter: { search: 'Warren 12' }, sort: 'NAME' },
};

/** The columns of each table that a copy gives new ids. */
const IDS = {
  bridge: ['id'],
  model: ['id', 'bridge_id', 'current_revision_id', 'current_result_id'],
  revision: ['id', 'model_id'],
  result: ['id', 'revision_id'],
  current_rating: ['id', 'bridge_id', 'model_id'],
};

/** Copies the rows of every bridge nine times, which takes seconds where rating as many would take minutes. */
function multiplyByTen({ postgres }: TestPlatform): Promise<unknown> {
  const copies = Object.entries(IDS).map(([table, ids]) => {
    const renamed = ids.map((id) => `'${id}', md5(concat(${id}, $1::text, copy))`);
    return `${table}_copies AS (
      INSERT INTO ${table} SELECT made.* FROM ${table} AS original, generate_series(1, 9) AS copy,
        json_populate_record(original, json_build_object('agency_id', NULL, ${renamed.join()})) AS made)`;
  });
  return withClient(postgres.url, async (client) => {
    await client.query(`WITH ${copies.join()} SELECT`, [crypto.randomUUID()]);
    // As the server would do by itself within a minute.
    await client.query('VACUUM ANALYZE');
  });
}

const page = ({ graphql }: TestPlatform, view: object): Promise<{ answer: { totalCount: number } }> =>
  graphql(BRIDGES_QUERY, view);

/** Rates some bridges, and copies them until there are `count`. */
async function fill(platform: TestPlatform, count: number): Promise<void> {
  const warren = exampleText('truss-4-warren.dat');
  const models = Array.from({ length: RATED }, (_, at) => ({
    ...readInput(warren.replace('TDC L2,62', `TDC L2,${40 + at / 2}`)).model,
    title: `Warren ${at}`,
  }));
  await saveBridges(platform, models);
  await timeRerating(platform);
  for (let made = RATED; made < count; made *= 10) await multiplyByTen(platform);
  if ((await page(platform, VIEWS['By name'])).answer.totalCount !== count) throw new Error('Bridges are missing.');
}

// Two platforms take turns, so that a change in the machine's load falls on both.
await onPlatform(['truss-service'], (small) =>
  onPlatform(['truss-service'], async (large) => {
    await fill(small, FEW);
    await fill(large, MANY);
    for (const [name, view] of Object.entries(VIEWS)) {
      const measures = {
        few: () => timeAsync(() => page(small, view)),
        many: () => timeAsync(() => page(large, view)),
      };
      await inTurns(ROUNDS, measures);
      const { few, many } = await inTurns(ROUNDS, measures);
      report(name, `${ms(median(many))} on ${figure(MANY)} bridges, ${ms(median(few))} on ${figure(FEW)}`, {
        ratio: ratios(many, few),
        atMost: 2,
      });
    }
  }),
);
