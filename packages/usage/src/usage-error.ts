import { ExitError, keepName, USAGE_EXIT_CODE } from '@mainwire/entry-core';

/** A mistake on the command line. It ends a run with code 64. */
export class UsageError extends ExitError {
  override name = 'UsageError';

  static {
    keepName(this, 'UsageError');
  }

  constructor(message: string, options?: { cause?: unknown }) {
    super(message, USAGE_EXIT_CODE, options);
  }
}
