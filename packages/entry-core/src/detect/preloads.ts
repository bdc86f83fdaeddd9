/** The `--import` specifiers that name a file, in the order that Node loads them. */
export function preloadedFiles(execArgv: readonly string[], nodeOptions = ''): string[] {
  if (execArgv.length === 0 && nodeOptions === '') return [];
  const words = (nodeOptions.match(/(?:[^\s"]|"[^"]*")+/g) ?? []).map(word => word.replaceAll('"', ''));
  const flags = [...words, ...execArgv];
  return flags
    .map((flag, index) => (flag === '--import' ? flags[index + 1] : /^--import=(.*)/.exec(flag)?.[1]) ?? '')
    .filter(specifier => /^(\.{0,2}\/|file:)/.test(specifier));
}
