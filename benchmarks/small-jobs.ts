// Small jobs through the platform, against a bare loop on the same Postgres and NATS.
import { AckPolicy, jetstream, jetstreamManager, RetentionPolicy } from '@nats-io/jetstream';
import { connect } from '@nats-io/transport-node';
import pg from 'pg';
import { AXLE, hanger } from '../tests/support/screening';
import type { TestPlatform } from '../tests/support/platform';
import { inLanes, inTurns, median, ratios, timeAsync } from './support/measure';
import { onPlatform, saveBridges, timeRerating, timeScreening } from './support/platform';
import { perSecond, report } from './support/report';

const JOBS = 1500;
/** Of each kind. A new worker is still compiling its code for the first few thousand jobs. */
const WARM_UP_BATCHES = 3;
const ROUNDS = 7;
const IN_FLIGHT = 64;

/** Publishes each message, and inserts a row and acknowledges as it arrives, with `lanes` of each under way. */
async function bareLoop({ nats, postgres }: TestPlatform, lanes: number): Promise<number> {
  const connection = await connect({ servers: new URL(nats.url).host, noAsyncTraces: true });
  const pool = new pg.Pool({ connectionString: postgres.url });
  const [client, manager] = [jetstream(connection), await jetstreamManager(connection)];
  await manager.streams.add({ name: 'BARE', subjects: ['bare'], retention: RetentionPolicy.Workqueue });
  await manager.consumers.add('BARE', { durable_name: 'loop', ack_policy: AckPolicy.Explicit });
  await pool.query('CREATE TABLE bare (id uuid PRIMARY KEY)');
  const messages = await (await client.consumers.get('BARE', 'loop')).consume();
  const arrivals = messages[Symbol.asyncIterator]();

  const milliseconds = await timeAsync(() =>
    Promise.all([
      inLanes(lanes, JOBS, () => client.publish('bare', crypto.randomUUID())),
      inLanes(lanes, JOBS, async () => {
        const { value: message } = await arrivals.next();
        await pool.query('INSERT INTO bare VALUES ($1)', [message.string()]);
        message.ack();
      }),
    ]),
  );
  messages.stop();
  await Promise.all([manager.streams.delete('BARE'), pool.query('DROP TABLE bare')]);
  await Promise.all([connection.close(), pool.end()]);
  return milliseconds;
}

await onPlatform(['truss-service'], async (platform) => {
  await saveBridges(
    platform,
    Array.from({ length: JOBS }, (_, at) => hanger(50 + at / 5)),
  );
  let adtt = 1000;
  const jobs = {
    Screenings: () => timeScreening(platform, AXLE),
    Analyses: () => timeRerating(platform, { adtt: adtt++ }),
  };
  const fresh = await inTurns(WARM_UP_BATCHES, jobs);
  const { loop, overlapped, ...times } = await inTurns(ROUNDS, {
    Screenings: jobs.Screenings,
    loop: () => bareLoop(platform, 1),
    Analyses: jobs.Analyses,
    overlapped: () => bareLoop(platform, IN_FLIGHT),
  });
  const rate = (rounds: readonly number[]): string => perSecond(JOBS, median(rounds));
  report('The bare loop', `${rate(loop)}; ${IN_FLIGHT} of them at once, ${rate(overlapped)}`);
  for (const name of ['Screenings', 'Analyses'] as const) {
    const figures = `${rate(times[name])}; in a worker's first batch, ${perSecond(JOBS, fresh[name][0]!)}`;
    report(`${name} of a five-member truss`, figures, { ratio: ratios(loop, times[name]), atLeast: 0.5 });
  }
});
