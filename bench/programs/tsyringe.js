import 'reflect-metadata';
import { container, instanceCachingFactory } from 'tsyringe';

const singleton = (id, needs, create) =>
  container.register(id, { useFactory: instanceCachingFactory(from => create(from.resolve(needs))) });

container.register('word', { useValue: 'hello' });
singleton('greeter', 'word', word => ({ greet: () => console.log(word) }));
singleton('main', 'greeter', greeter => ({ main: () => greeter.greet() }));

await container.resolve('main').main();
await container.dispose();
