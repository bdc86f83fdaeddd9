/** A change to an object that is not ours. */
export interface Patch {
  undo(): unknown;
}

/** Runs and calls overlap. The first that needs a change to an object makes it, and the last to leave undoes it. */
export class SharedPatches<P extends Patch = Patch> {
  readonly #entries = new WeakMap<object, { readonly patch: P; users: number }>();

  of(target: object): P | undefined {
    return this.#entries.get(target)?.patch;
  }

  /** Call `leave` once. For the last user, it returns what `undo` does. */
  join(target: object, make: () => P): { readonly patch: P; readonly leave: () => unknown } {
    const entry = this.#entries.get(target) ?? { patch: make(), users: 0 };
    this.#entries.set(target, entry);
    entry.users++;
    const leave = (): unknown => {
      if (--entry.users > 0) return undefined;
      this.#entries.delete(target);
      return entry.patch.undo();
    };
    return { patch: entry.patch, leave };
  }
}
