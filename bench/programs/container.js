import { Container } from 'inversify';
import { launch } from 'mainwire';

const container = new Container({ defaultScope: 'Singleton' });
container.bind('word').toConstantValue('hello');
container.bind('greeter').toResolvedValue(word => ({ greet: () => console.log(word) }), ['word']);
container.bind('main').toResolvedValue(greeter => ({ main: () => greeter.greet() }), ['greeter']);

export default launch(container, 'main');
