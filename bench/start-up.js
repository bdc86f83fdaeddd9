import { median, node, printTable, verdict } from './measure.js';

const MEMORY_ROUNDS = 11;

const PROGRAMS = {
  empty: ['An empty script', 'empty.js'],
  print: ['`console.log` alone', 'print.js'],
  floor: ['The same, after importing an empty package', 'floor.js'],
  am: ['am', 'am.js'],
  hello: ['`EntryScript` hello', 'hello.js'],
  byHand: ['Inversify by hand', 'by-hand.js'],
  container: ['`launch` on a container', 'container.js'],
  bundled: ['The same, bundled by esbuild', 'bundled.js'],
  awilix: ['Awilix', 'awilix.js'],
  wiring: ['`launch` on a wiring', 'wiring.js'],
  commander: ['`--help` with commander', 'commander.js', '--help'],
  help: ['`--help` of a wired program', 'help.js', '--help'],
};

const GOALS = [
  ['hello', 'empty', 1.1],
  ['hello', 'am', 1.03],
  ['container', 'byHand', 1.05],
  ['wiring', 'empty', 1.3],
  ['wiring', 'awilix', 1],
  ['wiring', 'byHand', 0.55],
  ['help', 'empty', 1.15],
  ['help', 'commander', 1],
];

/** Each round runs every program once, so that a change in the machine's speed touches all alike. */
export function measureStartUp(cwd, rounds) {
  const names = Object.keys(PROGRAMS);
  const argsOf = name => PROGRAMS[name].slice(1);
  for (const name of names.slice(1)) {
    if (!node(cwd, argsOf(name)).stdout.includes('hello')) throw new Error(`${name} printed no hello.`);
  }

  const times = Object.fromEntries(names.map(name => [name, []]));
  for (let round = 0; round < rounds; round++) {
    const turn = round % names.length;
    for (const name of [...names.slice(turn), ...names.slice(0, turn)])
      times[name].push(node(cwd, argsOf(name)).ms);
  }
  const ratio = (a, b) => median(times[a].map((ms, round) => ms / times[b][round]));

  const peakOf = name => Number(node(cwd, ['--require', './peak-memory.cjs', ...argsOf(name)]).stderr) / 1024;
  const peaks = Object.fromEntries(
    names.map(name => [name, median(Array.from({ length: MEMORY_ROUNDS }, () => peakOf(name)))]),
  );
  const extra = name => peaks[name] - peaks.empty;

  printTable(
    ['Program', 'ms', '× empty', 'Peak MB over empty'],
    names.map(name => [
      PROGRAMS[name][0],
      median(times[name]).toFixed(1),
      ratio(name, 'empty').toFixed(2),
      extra(name).toFixed(1),
    ]),
  );
  printTable(
    ['Program', 'Against', 'Measured', 'Goal', ''],
    [
      ...GOALS.map(([a, b, goal]) => [
        PROGRAMS[a][0],
        PROGRAMS[b][0],
        ratio(a, b).toFixed(2),
        goal.toFixed(2),
        verdict(ratio(a, b), goal),
      ]),
      [
        'Peak memory of the hello',
        PROGRAMS.empty[0],
        `+${extra('hello').toFixed(1)} MB`,
        '+3 MB',
        verdict(extra('hello'), 3),
      ],
    ],
  );
}
