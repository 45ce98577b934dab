import { z } from 'zod';

/** The operator must change something before the process can start. */
export class ConfigError extends Error {}

/** The longest that a timer can wait. */
export const MAX_TIMER_MS = 2 ** 31 - 1;

export function integerSetting(fallback: number, min = 1, max = MAX_TIMER_MS): z.ZodType<number> {
  const error = `must be a whole number from ${min} to ${max}`;
  return z.coerce.number({ error }).int(error).min(min, error).max(max, error).default(fallback);
}

export function portSetting(fallback: number): z.ZodType<number> {
  return integerSetting(fallback, 0, 65_535);
}

function addressSetting(pattern: RegExp, example: string): z.ZodType<string> {
  const error = `must be a URL such as ${example}`;
  return z.string({ error }).regex(pattern, error);
}

const LOG_LEVELS = ['debug', 'info', 'warn', 'error', 'silent'] as const;

/** The environment variables of every process. */
export const processSettings = {
  DATABASE_URL: addressSetting(/^postgres(ql)?:\/\/\S*$/, 'postgres://user:password@host:5432/steelspan'),
  NATS_URL: addressSetting(/^(nats|tls):\/\/[^\s,]+(, ?(nats|tls):\/\/[^\s,]+)*$/, 'nats://host:4222'),
  HOST: z.string().default('127.0.0.1'),
  LOG_LEVEL: z.enum(LOG_LEVELS, `must be one of ${LOG_LEVELS.join(', ')}`).default('info'),
  STEELSPAN_DRAIN_MS: integerSetting(20_000, 0),
};
export type ProcessConfig = z.infer<z.ZodObject<typeof processSettings>>;

/** Reports every bad variable at once, and never its value, which may be a secret. An empty one counts as unset. */
export function readConfig<Config>(schema: z.ZodType<Config>, env: NodeJS.ProcessEnv): Config {
  const parsed = schema.safeParse(Object.fromEntries(Object.entries(env).filter(([, value]) => value !== '')));
  if (parsed.success) return parsed.data;
  const faults = parsed.error.issues.map(({ path, message }) => `${String(path[0])} ${message}.`);
  throw new ConfigError([...new Set(faults)].join('\n'));
}
