// Deno throws, or prompts, for whatever it has not been allowed. mainwire does without, and so needs no permission.

interface Permissions {
  querySync(what: object): { state: string };
}

function isAllowed(what: object): boolean {
  const permissions = (globalThis as { Deno?: { permissions: Permissions } }).Deno?.permissions;
  return !permissions || permissions.querySync(what).state === 'granted';
}

/** A variable of the real environment. One that may not be read counts as unset. */
export function readEnv(variable: string): string | undefined {
  return isAllowed({ name: 'env', variable }) ? process.env[variable] : undefined;
}

export function mayRead(path: string): boolean {
  return isAllowed({ name: 'read', path });
}
