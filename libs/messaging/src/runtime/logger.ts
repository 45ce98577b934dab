import type { LoggerService } from '@nestjs/common';
import { destination, type DestinationStream, type Logger, type LoggerOptions, pino } from 'pino';

export type { Logger };

/** Errors of the database and broker clients carry their connection's settings, so only these fields are logged. */
function describeError(error: unknown): object {
  if (!(error instanceof Error)) return { message: String(error) };
  const { name, message, stack, cause } = error;
  return { name, message, code: Reflect.get(error, 'code'), stack: typeof cause === 'string' ? cause : stack };
}

/** Standard output. The lines of one turn of the event loop, such as those of a group of jobs, share a write. */
function gatheredOutput(): DestinationStream {
  const output = destination({ sync: true });
  let lines = '';
  function flush(): void {
    if (lines) output.write(lines);
    lines = '';
  }
  process.on('exit', flush);
  return {
    write(line) {
      if (!lines) process.nextTick(flush);
      lines += line;
    },
  };
}

export function createLogger(service: string, level: string): Logger {
  const options: LoggerOptions = {
    level,
    base: { service, pid: process.pid },
    timestamp: pino.stdTimeFunctions.isoTime,
    formatters: { level: (label) => ({ level: label }) },
    serializers: { err: describeError },
  };
  return pino(options, gatheredOutput());
}

export function nestLogger(log: Logger): LoggerService {
  return {
    log: (message: unknown) => log.debug(String(message)),
    warn: (message: unknown) => log.warn(String(message)),
    error: (error: unknown) => log.error({ err: error }, 'framework error'),
  };
}
