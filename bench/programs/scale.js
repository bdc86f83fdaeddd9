// Prints the figures that need no fresh process, as JSON. Run with --expose-gc.
import { Container } from 'inversify';
import { launch, runMain, wire } from 'mainwire';
import { runEntry } from 'mainwire/testing';
import { usage } from 'mainwire/usage';

const REPEATS = 9;

const range = length => Array.from({ length }, (_, index) => index);
const service = () => ({ [Symbol.dispose]() {} });
const childrenOf = (n, size) =>
  range(4)
    .map(k => 4 * n + k + 1)
    .filter(child => child < size)
    .map(String);

/** Median milliseconds. `prepare` is not timed, and returns what is. */
async function time(prepare) {
  const times = [];
  for (let repeat = 0; repeat < REPEATS; repeat++) {
    const work = prepare();
    globalThis.gc();
    const start = performance.now();
    await work();
    times.push(performance.now() - start);
  }
  return times.sort((a, b) => a - b)[REPEATS >> 1];
}

async function growth(small, prepare) {
  await time(() => prepare(small));
  return [await time(() => prepare(small)), await time(() => prepare(small * 10))];
}

const treeOf = size =>
  range(size).reduce(
    (all, n) => all.factory(String(n), childrenOf(n, size), service),
    wire().factory('main', ['0'], () => ({ main() {} })),
  );

async function mustRun(container) {
  if ((await runMain(launch(container, 'main'))) !== 0) throw new Error('The run failed.');
}

async function leftByRuns() {
  const bins = [treeOf(20), treeOf(20).bindTo(new Container())].map(container => launch(container, 'main'));
  const after = async runs => {
    for (const n of range(runs)) await runEntry(bins[n % 2], { overrides: wire().value('3', {}) });
    globalThis.gc();
    const listeners = [process, process.stdout].flatMap(it =>
      it.eventNames().flatMap(name => it.listeners(name)),
    );
    return [process.memoryUsage().heapUsed / 1024, listeners.length];
  };
  const [before, later] = [await after(3000), await after(1000)];
  return later.map((figure, index) => figure - before[index]);
}

const figures = {
  wiring: await growth(1000, size => {
    const wiring = treeOf(size);
    return () => mustRun(wiring);
  }),
  building: await growth(1000, size => () => treeOf(size)),
  operands: await growth(20_000, size => {
    const argv = range(size).map(String);
    return () => usage('-a').parse(argv);
  }),
  document: await growth(1000, size => {
    const text = range(size)
      .map(n => `  --option-${n} <int>   a number\n      (default: 1)`)
      .join('\n');
    return () => usage(text).parse([]);
  }),
  leftByRuns: await leftByRuns(),
};
console.log(JSON.stringify(figures));
