import { EntryScript } from 'mainwire';

export default class extends EntryScript {
  static main() {
    console.log('hello');
  }
}
