// The least that any library can cost: one package, with nothing in it.
import 'nothing';

console.log('hello');
