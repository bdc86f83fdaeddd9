import { asFunction, asValue, createContainer } from 'awilix';

const container = createContainer().register({
  word: asValue('hello'),
  greeter: asFunction(({ word }) => ({ greet: () => console.log(word) })).singleton(),
  main: asFunction(({ greeter }) => ({ main: () => greeter.greet() })).singleton(),
});

await container.resolve('main').main();
await container.dispose();
