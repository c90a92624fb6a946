/** A Vite logger that prints each of the app's faults as one plain message. */
import { createLogger, type Logger, type LogLevel } from 'vite';
import { describeFailure } from './report.ts';

export function plainLogger(level: LogLevel, dir: string): Logger {
  const logger = createLogger(level, { prefix: '[nsweb]', allowClearScreen: false });
  return {
    ...logger,
    error: (message, options) =>
      console.error(options?.error ? describeFailure(options.error, dir) : message),
  };
}
