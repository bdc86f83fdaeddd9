// How the compiler knows which module an id comes from. Beside its ids, a wiring's `Bound` holds `['module', name, ids]` for
// each named wiring in it, and `['declared', ids]` for each `Module`.
import type { Absent, Has, Taken } from '../ids/id-types.js';
import type { InModules } from '../ids/type-errors.js';

export type ModuleKey = ['module', string, unknown] | ['declared', unknown];

/** A `Module` cannot claim a key that its wiring lacks, but it can add an edge. `.use()` turns that into a key. */
export type DeclaredKeys<Needs> = unknown extends Needs
  ? never
  : Needs extends [['declared', unknown], unknown]
    ? Needs[0]
    : never;

/** Those of the keys on both sides that cannot have come from one shared wiring. */
export type NotShared<Keys, Ours, Theirs> = Absent<
  Keys,
  InSameModule<Ours, Theirs> | PassedOn<Ours, Theirs> | PassedOn<Theirs, Ours> | 'RunContext'
>;

type InSameModule<Ours, Theirs> = Ours extends ['module', infer Name, infer OurKeys]
  ? Theirs extends ['module', Name, infer TheirKeys]
    ? Taken<OurKeys, TheirKeys>
    : never
  : never;

/** A `Module` hides where its services come from, so any other module may be their source. The run checks that. */
type PassedOn<Ours, Theirs> = Ours extends ['declared', infer OurKeys]
  ? Theirs extends ['declared', infer TheirKeys] | ['module', string, infer TheirKeys]
    ? Taken<OurKeys, TheirKeys>
    : never
  : never;

/** Adds to an error the named modules that bind these keys, on either side. */
export type WithBinders<Keys, Ours, Theirs = never> = [BindersOf<Keys, Ours, Theirs>] extends [never]
  ? unknown
  : InModules<BindersOf<Keys, Ours, Theirs>>;

type BindersOf<Keys, Ours, Theirs> = Keys extends unknown
  ? Innermost<ModulesWith<Keys, Ours>> | Innermost<ModulesWith<Keys, Theirs>>
  : never;

type ModulesWith<Key, Bound> = Bound extends ['module', string, infer Keys]
  ? Has<Keys, Key> extends true
    ? Bound
    : never
  : never;

// A module that only passes a service on has all the keys of the one that binds it, and more.
type Innermost<Modules, All = Modules> = Modules extends ['module', infer Name, infer Keys]
  ? true extends HasFewer<All, Keys>
    ? never
    : Name
  : never;

type HasFewer<Modules, Than> = Modules extends ['module', string, infer Keys]
  ? [Keys, Than] extends [Than, Keys]
    ? false
    : [Keys] extends [Than]
      ? true
      : false
  : never;
