import { createInjector } from 'typed-inject';

const greeter = Object.assign(word => ({ greet: () => console.log(word) }), { inject: ['word'] });
const main = Object.assign(greeter => ({ main: () => greeter.greet() }), { inject: ['greeter'] });

const root = createInjector();
const injector = root
  .provideValue('word', 'hello')
  .provideFactory('greeter', greeter)
  .provideFactory('main', main);

await injector.resolve('main').main();
await root.dispose();
