// Prints the microseconds of a scope's call in a container. Arguments: the package, and how many other bindings there are.
import 'reflect-metadata';
import { open, wire } from 'mainwire';

const CALLS = 2000;
const [name, others] = process.argv.slice(2);
const { Container } = await import(name);

// A disposer makes each call ask whether the value is somebody else's.
const perRequest = wire().factory('tx', ['db', 'request'], (db, request) => ({
  db,
  request,
  [Symbol.dispose]() {},
}));
const container = wire()
  .factory('db', [], () => ({}))
  .scope('inRequest', { input: 'request', wiring: perRequest, output: 'tx' })
  .bindTo(new Container());
for (let n = 0; n < Number(others); n++) container.bind(`other${n}`).toConstantValue({});

const { services, close } = await open(container, { inRequest: 'inRequest' });
const rounds = [];
while (rounds.length < 15) {
  const start = performance.now();
  for (let n = 0; n < CALLS; n++)
    if ((await services.inRequest(n, tx => tx.request)) !== n)
      throw new Error('A call got the wrong request.');
  rounds.push(((performance.now() - start) * 1000) / CALLS);
}
await close();
console.log(rounds.sort((a, b) => a - b)[rounds.length >> 1]);
