import { keepName } from '../base/keep-name.js';

/** The `main` that was called on an `EntryScript` is the inherited placeholder. */
export class MainNotImplementedError extends Error {
  override name = 'MainNotImplementedError';

  static {
    keepName(this, 'MainNotImplementedError');
  }
}
