// Prints whether a chain of dependencies of this kind and length can be resolved.
import { Container } from 'inversify';
import { launch } from 'mainwire';
import { runEntry } from 'mainwire/testing';

const [kind, way, length] = process.argv.slice(2);
const service = () => ({ [Symbol.dispose]() {} });

const container = new Container({ defaultScope: 'Singleton' });
container.bind('0').toDynamicValue(service);
for (let n = 0; n < length; n++) {
  const to = container.bind(String(n + 1));
  if (kind === 'declared') to.toResolvedValue(service, [String(n)]);
  else to.toDynamicValue(context => context.get(String(n)) && service());
}
container.bind('main').toResolvedValue(() => ({ main() {} }), [length]);

if (way === 'alone') console.log(await container.getAsync('main').then(Boolean, () => false));
else console.log((await runEntry(launch(container, 'main'))).exitCode === 0);
