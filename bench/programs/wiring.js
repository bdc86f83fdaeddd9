import { launch, wire } from 'mainwire';

const app = wire()
  .value('word', 'hello')
  .factory('greeter', ['word'], word => ({ greet: () => console.log(word) }))
  .factory('main', ['greeter'], greeter => ({ main: () => greeter.greet() }));

export default launch(app, 'main');
