import { acrossCopies } from '../base/across-copies.js';
import { keepName } from '../base/keep-name.js';

/** The `main` that was called on an `EntryScript` is the inherited placeholder. */
export class MainNotImplementedError extends Error {
  override name = 'MainNotImplementedError';

  static {
    keepName(this, 'MainNotImplementedError');
  }
}

// @ts-expect-error -- JavaScript allows it, and this way the declarations show a plain class.
MainNotImplementedError = acrossCopies('MainNotImplementedError', MainNotImplementedError);
