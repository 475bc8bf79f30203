import { parseArgs, type ParseArgsConfig } from 'node:util';
import { SitesiftError } from '../core/errors.js';

/** What a file in commands/ exports. It reports a failure by throwing. */
export interface Command {
  help: string;
  run(args: string[]): Promise<void>;
}

type Flags = NonNullable<ParseArgsConfig['options']>;

export const usageError = (message: string): SitesiftError => new SitesiftError('option', message);

/** Whether an error comes from the input or the file system, as opposed to a bug. */
export const isExpected = (error: unknown): error is Error & { code?: string } =>
  error instanceof SitesiftError || (error instanceof Error && 'syscall' in error);

export const isUrl = (text: string): boolean => /^https?:\/\//i.test(text) && URL.canParse(text);

export function parseArguments<Options extends Flags>(
  args: string[],
  options: Options,
): ReturnType<typeof parseArgs<{ options: Options; allowPositionals: true }>> {
  try {
    return parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    throw usageError((error as Error).message.replaceAll('\n', ' '));
  }
}

export function parseCount(flag: string, text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw usageError(`--${flag} is "${text}". Give a whole number, 1 or more.`);
}
