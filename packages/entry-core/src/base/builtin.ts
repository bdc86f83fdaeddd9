/**
 * Loads a module of Node at the moment it is needed. A static `import` would load it for every program at start-up,
 * with all of its lazy exports.
 */
export const builtin: typeof process.getBuiltinModule = (id: string) => process.getBuiltinModule(id) as never;
