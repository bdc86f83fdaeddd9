import { acrossCopies, ExitError, keepName, USAGE_EXIT_CODE } from '@mainwire/entry-core';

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

// @ts-expect-error -- JavaScript allows it, and this way the declarations show a plain class.
UsageError = acrossCopies('UsageError', UsageError);
