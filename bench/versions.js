import { median, node, printTable } from './measure.js';

const PACKAGES = { 6: 'inversify-6', 7: 'inversify-7', 8: 'inversify' };
const ROUNDS = 5;

/** What it costs to watch a container, on each major version of Inversify. */
export function measureVersions(cwd) {
  const watching = (name, kind) => {
    const time = way => Number(node(cwd, ['watching.js', name, kind, way]).stdout);
    const rounds = Array.from({ length: ROUNDS }, () => [time('alone'), time('launched')]);
    const ratio = median(rounds.map(([alone, launched]) => launched / alone));
    return `${ratio.toFixed(2)} × ${median(rounds.map(([alone]) => alone)).toFixed(0)} ns`;
  };
  printTable(
    [
      'Inversify',
      '`get()` of three classes',
      'Of three dynamic values',
      'ms for 1,000 singletons',
      'For 10,000',
    ],
    Object.entries(PACKAGES).map(([major, name]) => [
      major,
      watching(name, 'classes'),
      watching(name, 'dynamic'),
      ...JSON.parse(node(cwd, ['release.js', name]).stdout).map(ms => ms.toFixed(0)),
    ]),
  );
  printTable(
    ['Inversify', "µs for a scope's call beside 10 bindings", 'Beside 1,000'],
    Object.entries(PACKAGES).map(([major, name]) => [
      major,
      ...['10', '1000'].map(others => Number(node(cwd, ['scope-beside.js', name, others]).stdout).toFixed(1)),
    ]),
  );
}
