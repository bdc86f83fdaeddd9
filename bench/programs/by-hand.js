import { Container } from 'inversify';

const container = new Container({ defaultScope: 'Singleton' });
container.bind('word').toConstantValue('hello');
container.bind('greeter').toResolvedValue(word => ({ greet: () => console.log(word) }), ['word']);
container.bind('main').toResolvedValue(greeter => ({ main: () => greeter.greet() }), ['greeter']);

await (await container.getAsync('main')).main();
await container.unbindAllAsync();
