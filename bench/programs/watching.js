// Prints the nanoseconds of one `container.get()` of three transients. Arguments: the package, the kind, and the way.
import 'reflect-metadata';
import { launch, runMain } from 'mainwire';

const [name, kind, way] = process.argv.slice(2);
const { Container, decorate, inject, injectable } = await import(name);
const container = new Container();
const isSix = 'createChild' in container;

for (const [id, need] of [['a', 'b'], ['b', 'c'], ['c']]) {
  class Service {
    constructor(inner = undefined) {
      this.inner = inner;
    }
  }
  if (need) decorate(inject(need), Service, 0);
  decorate(injectable(), Service);
  if (kind === 'classes') container.bind(id).to(Service);
  else
    container
      .bind(id)
      .toDynamicValue(context => new Service(need && (isSix ? context.container : context).get(need)));
}

function main() {
  const rounds = Array.from({ length: 15 }, () => {
    const start = performance.now();
    let count = 0;
    for (; performance.now() - start < 30; count += 1000) {
      for (let n = 0; n < 1000; n++)
        if (!container.get('a').inner.inner) throw new Error('Nothing was injected.');
    }
    return ((performance.now() - start) * 1e6) / count;
  });
  console.log(rounds.sort((a, b) => a - b)[rounds.length >> 1]);
}

container.bind('main').toConstantValue({ main });
if (way === 'launched') await runMain(launch(container, 'main'));
else container.get('main').main();
