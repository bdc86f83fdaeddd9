// Prints the milliseconds to launch and release a tree of 1,000 singletons, and of 10,000, on this Inversify.
import 'reflect-metadata';
import { launch, runMain, wire } from 'mainwire';

const { Container } = await import(process.argv[2]);

async function time(size) {
  const childrenOf = n =>
    [1, 2, 3, 4]
      .map(k => 4 * n + k)
      .filter(child => child < size)
      .map(String);
  const tree = Array.from({ length: size }).reduce(
    (all, _, n) => all.factory(String(n), childrenOf(n), () => ({ [Symbol.dispose]() {} })),
    wire().factory('main', ['0'], () => ({ main() {} })),
  );
  const times = [];
  for (let repeat = 0; repeat < 7; repeat++) {
    const container = tree.bindTo(new Container());
    const start = performance.now();
    if ((await runMain(launch(container, 'main'))) !== 0) throw new Error('The run failed.');
    times.push(performance.now() - start);
  }
  return times.sort((a, b) => a - b)[3];
}

await time(1000);
console.log(JSON.stringify([await time(1000), await time(10_000)]));
