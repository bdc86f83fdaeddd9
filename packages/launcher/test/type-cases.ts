// Programs whose types are easily got wrong. types.test.ts compiles them after its prelude.

const STORES = `
  interface Store { get(): string; flush?(): void }
  class PgStore { #pool = pool; get() { return ''; } flush() {} end() { return this.#pool.end(); } }
  class MemoryStore { get() { return ''; } clear() {} }
  const Store = identifier<Store>().named('store');`;

const CONFIG = `
  interface Config { level: 'info' | 'debug'; tags: string[]; range?: [number, number]; of?(key: string): { on: true } }
  const Config = identifier<Config>().named('config');`;

const CLIENT = `
  export class Client { private constructor() {} static async connect() { return new Client(); } close() {} main() {} }`;

const CLI = `
  import { command, type Command } from 'mainwire';
  type Parsed = { command: 'add'; text: string } | { command: 'list'; limit: number };
  declare const cli: { parse(argv: string[]): Parsed };
  const add = command(cli, 'add', [], () => 0);
  const list = command(cli, 'list', [], () => 0);`;

const SHARED = `
  const storage = wire().value(Db, pool).named('storage');
  const users: Module<typeof Add | typeof Db> = wire().use(storage).class(Add);
  const orders: Module<typeof List | typeof Db, never, 'orders'> = wire().use(storage).class(List).named('orders');`;

export const SOUND = {
  'a factory that returns a literal': `${CONFIG}
    wire().factory(Config, [], () => ({ level: 'info', tags: [], range: [1, 2], of: key => ({ on: true }) }));
    wire().factory(Config, [DbUrl], async url => { if (url) return { level: 'debug', tags: [url] }; return { level: 'info', tags: [] }; });
    wire().factory(Config, [], () => Promise.resolve({ level: 'info', tags: [] }));
    wire().add(Config.list('all'), [], () => ({ level: 'info', tags: [] }));
    wire().wrap(Config, [], inner => ({ ...inner, level: 'debug' }));
    wire().factory(identifier<'a' | 'b'>(), [], () => 'a').factory(identifier<[1, string]>(), [], async () => [1, '']);`,
  'a class with a private constructor, wherever an id goes': `${CLIENT}${CLI}
    export const client = wire().factory(Client, [], () => Client.connect(), { release: it => it.close() });
    export const declared: Module<typeof Client> = client;
    export const app = wire().use(declared).wrap(Client, [], it => it).alias(Tool, Client)
      .factory(DbUrl, [Client, lazy(Client), optional(Client)], (...all) => (same<typeof all, [Client, () => Promise<Client>, Client | undefined]>(true), ''));
    const [original, { services }] = [await launch(app, Client).getOriginal(), await open(app, { client: Client })];
    same<[typeof original, typeof services.client], [Client, Client]>(true);
    launch(app, { run: Client }); launch(new Container(), Client);
    launch(app, [list, command(cli, 'add', [Client], (_, it) => same<typeof it, Client>(true))]);
    abstract class Base { protected constructor() {} run() {} }
    class Derived extends Base { constructor() { super(); } }
    wire().class(Base, Derived).value(Client, await Client.connect());`,
  'a release of what the factory made': `${STORES}
    wire().factory(Store, [], () => new PgStore(), { release: it => same<typeof it, PgStore>(true) });
    wire().factory(Store, [Db], async db => new PgStore(), { release: (it, { failed }) => failed || it.end() });
    wire().factory(Store, [], () => new PgStore(), { release: (it: PgStore, force?: boolean) => it.end() });
    wire().factory(Store, [], () => ({ get: () => '', end() {} }), { release: it => it.end() });
    wire().factory('store', [], () => new PgStore(), { release: it => it.end() });
    wire().factory(identifier<Store | undefined>(), [], () => new PgStore(), { release: it => it.end() });
    wire().factory(identifier<{ store: Store }>(), [], () => ({ store: new PgStore() }), { release: it => it.store.end() });
    wire().add(Store.list('all'), [], () => new PgStore(), { release: it => it.end() });
    wire().wrap(Store, [], inner => ({ get: () => inner.get(), drain() {} }), { release: it => it.drain() });`,
  'a release that counts on the type of the id': `${STORES}
    declare const flag: boolean;
    wire().factory(Store, [], () => new MemoryStore(), { release: it => it.flush?.() });
    wire().factory(Store, [], () => ({ get: () => '', more: 1 }), { release: it => it.flush?.() });
    wire().factory(Store, [], () => JSON.parse(''), { release: it => same<typeof it, Store>(true) });
    wire().factory(Store, [], () => { throw new Error(); }, { release: it => it.get() });
    wire().factory(Store, [Store], structuredClone, { release: it => it.get() });
    wire().factory(Store, [], () => (flag ? new MemoryStore() : Promise.resolve(new PgStore())), { release: it => it.flush?.() });
    wire().factory(Store, [], flag ? () => new MemoryStore() : () => new PgStore(), { release: it => it.get() });
    wire().factory(identifier<{ clear(force?: boolean): void }>(), [], () => new MemoryStore(), { release: it => it.clear(true) });
    wire().factory(identifier<Store | null>(), [], () => null, { release: it => it?.get() });
    wire().factory(identifier<readonly Store[]>(), [], () => [], { release: all => all.map(it => it.get()) });
    wire().factory(identifier<{ open: boolean; last?: Store }>(), [], () => ({ open: true as const, more: 1 }), { release: it => { it.open = false; delete it.last; } });
    wire().factory(identifier<{ kind: 'a' } | { kind: 'b'; end(): void }>(), [], () => ({ kind: 'a' as const }), { release: it => it.kind === 'b' && it.end() });`,
  'a release of a recursive type': `
    type Link = { next: Link; last?: Link };
    type OpenLink = { next: OpenLink; end(): void };
    declare const [link, openLink]: [Link, OpenLink];
    wire().factory(identifier<Link>(), [], () => link, { release: it => it.next.last });
    wire().factory(identifier<Link>(), [], () => openLink, { release: it => it.next.last });`,
  'explicit type arguments, and generic helpers': `${CLI}
    wire().factory<typeof Db, [typeof DbUrl]>(Db, [DbUrl], url => pool, { release: (db, { failed }) => db.end() });
    wire().factory<typeof Db, [], (db: Pool, force?: boolean) => void>(Db, [], () => pool, { release: (db, force) => db.end() });
    wire().add<typeof Urls, []>(Urls, [], () => '').wrap<typeof Db, []>(Db, [], db => db);
    launch<typeof whole, typeof EntryScript>(whole, EntryScript); command<Parsed, 'add', []>(cli, 'add', [], ({ text }) => 0);
    type Id<T> = import('mainwire').Identifier<T, 'id'>;
    export const bind = <T,>(id: Id<T>, make: () => T, close: (it: T) => void) =>
      [wire().factory(id, [], make, { release: close }), wire().factory(id, [], async () => make(), { release: it => close(it) })];
    export const bindPool = <T extends Pool>(id: Id<T>, make: () => Promise<T>) => wire().factory(id, [], make, { release: it => it.end() });
    const unchanged = <Id extends string | (new () => object)>(id: Id) => wire().wrap(id, [], it => it);
    const idle = <Name extends Parsed['command']>(name: Name): Command<Name> => command(cli, name, [], ({ context }) => context.argv.length);
    const handle = <Name extends Parsed['command']>(name: Name, run: (input: Extract<Parsed, { command: Name }>) => void) => command(cli, name, [], run);`,
  'options without an id, and commands that are named like options': `
    const original = await launch(whole, undefined, { stopTimeout: 1, onError: error => {} }).getOriginal();
    same<typeof original, EntryScript>(true);
    launch(whole, undefined); launch(new Container(), undefined, {}); launch(wire().class(Add), { log: Add, usage: Add });`,
  'two Modules that pass on a service of a shared one': `${SHARED}
    export const app = wire().use(users).use(orders).use(storage);
    export const longer = users.value(DbUrl, '');
    launch(app, { add: Add, list: List });
    users.use(orders); storage.use(users); longer.use(storage); wire().use(orders).use(wire().use(users));`,
  'annotations that spell out a wiring': `
    const inner = wire().value(Db, pool).named('inner');
    type Inner = 'RunContext' | 'db' | ['module', 'inner', 'RunContext' | 'db'];
    const outer: Wiring<Inner | ['module', 'outer', Inner], never> = wire().use(inner).named('outer');
    launch(base.use(outer).use(inner).use(wire().use(inner).named('outer')));
    const passesOn: Module<typeof Db, never, 'outer'> = wire().use(inner).named('outer');
    const spelt: Wiring<'db', ['db', never]> = wire().use(passesOn);
    const loose: Wiring = passesOn;
    const declared = <Name extends string>(name: Name): Module<typeof Db, never, Name> => wire().value(Db, pool).named(name);
    interface Storage extends Module<typeof Db> {}
    const storage: Storage = inner;
    export const name = <Bound, Needs>(wiring: Wiring<Bound, Needs>) => wiring.named('any');`,
};

export const MISTAKEN = {
  'a literal that the id does not allow': [
    `${CONFIG} wire().factory(Config, [], () => ({ level: 'all', tags: [] }));`,
    `'"all"' is not assignable`,
  ],
  'a release of what the factory did not make': [
    `${STORES} wire().factory(Store, [], () => new MemoryStore(), { release: it => it.end() });`,
    "'end' does not exist",
  ],
  "a wrap's release of another type": [
    'wire().wrap(Db, [], db => db, { release: (url: string) => url });',
    'string',
  ],
  'a transient wrap': ['wire().wrap(Db, [], db => db, { scope: "transient" });', "'scope' does not exist"],
  'a missing class with a private constructor': [
    `${CLIENT} launch(whole.factory(DbUrl, [lazy(Client)], String));`,
    'NothingIsBoundTo<typeof Client>',
  ],
  'to build a class with a private constructor': [
    `${CLIENT} wire().class(Client);`,
    "'typeof Client' is not assignable",
  ],
  'a plain function as an id': ['lazy(() => pool);', 'ServiceId'],
  'options without an id, if the default is not bound': [
    'launch(wire(), undefined, {});',
    'NothingIsBoundTo<typeof EntryScript>',
  ],
  'options in second place': ['launch(whole, { stopTimeout: 1 });', 'OptionsGoThird'],
  'an inline function among options in second place': [
    'launch(whole, { onError: (error = 0) => {} });',
    'OptionsGoThird',
  ],
  'a variable of options in second place': [
    'declare const options: import("mainwire").RunOptions; launch(whole, options);',
    'OptionsGoThird',
  ],
  'a logger in second place': ['launch(new Container(), { log: console.log });', 'OptionsGoThird'],
  'a number in second place': ['launch(whole, 5);', "'5' is not assignable"],
  'a handler outside an array': [`${CLI} launch(whole, add);`, 'HandlersGoInAnArray'],
  'a map of handlers': [`${CLI} launch(whole, { add, list });`, 'HandlersGoInAnArray'],
  'a handler without dependencies': [
    `${CLI} command(cli, 'add', () => 0);`,
    'AnArrayOfDependenciesBeforeTheHandler',
  ],
  'a mistyped command': [
    `${CLI} launch(whole, [list, command(cli, 'ad', [], ({ text }) => text.length)]);`,
    `'"ad"' is not assignable to parameter of type '"add" | "list"'`,
  ],
  'a handler of all commands beside another': [
    `${CLI} launch(whole, [add, command(cli, [], () => 0)]);`,
    'TwoHandlersFor<"add">',
  ],
  'an id that two modules bind, by the modules': [
    "wire().value(Db, pool).named('first').class(Add).named('outer').use(wire().value(Db, pool).named('second'));",
    /AlreadyBound<"db"> & InModules<("first" \| "second"|"second" \| "first")>/,
  ],
  'an id that a module binds already': [
    `${SHARED} storage.value(Db, pool);`,
    'AlreadyBound<"db"> & InModules<"storage">',
  ],
  'an id that a Module and a plain wiring bind': [
    `${SHARED} wire().use(users).use(wire().value(Db, pool));`,
    'AlreadyBound<"db">',
  ],
  'what a Module requires, by who needs it': [
    'declare const m: Module<typeof Db, typeof DbUrl>; launch(m.use(base));',
    'NothingIsBoundTo<"dbUrl"> & NeededBy<"db">',
  ],
};

/** The first line of these is the compiler's own. The second names the part of the `Module`, and the last the id. */
export const UNFIT_MODULES = {
  'provides less': [
    'const m: Module<typeof Db | typeof Tx> = wire().value(Db, pool);',
    'MustProvide<',
    '"tx"',
  ],
  'requires more': [
    'const m: Module<typeof Db> = wire().factory(Db, [DbUrl], () => pool);',
    'MayOnlyRequire<never>',
    '"dbUrl"',
  ],
  'has another name': [
    "const m: Module<typeof Db, never, 'a'> = wire().value(Db, pool).named('b');",
    'MustBeNamed<"a"',
    '"a"',
  ],
};

export const LAYERS = [
  "import { wire } from 'mainwire';",
  "const layer0 = wire().value('s0', 0).named('layer0');",
  ...Array.from(
    { length: 20 },
    (_, n) =>
      `const layer${n + 1} = wire().use(layer${n}).factory('s${n + 1}', ['s${n}'], String).named('layer${n + 1}');`,
  ),
  'export const app = layer20.use(layer10);',
].join('\n');
