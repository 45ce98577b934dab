// A page of the console's list of bridges, on 25,000 bridges against 2,500.
import { readInput } from '@steelspan/decks';
import { BRIDGES_QUERY } from '../apps/console/src/api/operations/fields';
import type { TestPlatform } from '../tests/support/platform';
import { withClient } from '../tests/support/servers';
import { exampleText } from './support/examples';
import { mediansInTurns, timeAsync } from './support/measure';
import { onPlatform, saveBridges, timeRerating } from './support/platform';
import { figure, ms, report } from './support/report';

const RATED = 250;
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

async function timePages({ graphql }: TestPlatform, bridges: number): Promise<Record<string, number>> {
  const page = (view: object): Promise<{ answer: { totalCount: number } }> => graphql(BRIDGES_QUERY, view);
  if ((await page(VIEWS['By name'])).answer.totalCount !== bridges) throw new Error('Bridges are missing.');
  const measures = Object.fromEntries(
    Object.entries(VIEWS).map(([name, view]) => [name, () => timeAsync(() => page(view))]),
  );
  await mediansInTurns(ROUNDS, measures);
  return mediansInTurns(ROUNDS, measures);
}

await onPlatform(['truss-service'], async (platform) => {
  const warren = exampleText('truss-4-warren.dat');
  const models = Array.from({ length: RATED }, (_, at) => ({
    ...readInput(warren.replace('TDC L2,62', `TDC L2,${40 + at / 2}`)).model,
    title: `Warren ${at}`,
  }));
  await saveBridges(platform, models);
  await timeRerating(platform);
  await multiplyByTen(platform);
  const few = await timePages(platform, 10 * RATED);
  await multiplyByTen(platform);
  for (const [name, many] of Object.entries(await timePages(platform, 100 * RATED))) {
    report(name, `${ms(many)} on ${figure(100 * RATED)} bridges, ${ms(few[name]!)} on ${figure(10 * RATED)}`, {
      ratio: many / few[name]!,
      atMost: 2,
    });
  }
});
