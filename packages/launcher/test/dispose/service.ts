import { runScript } from '../../../../test/helpers/sandbox.js';

const MODULES =
  'child_process, dgram, events, fs, http, http2, https, net, readline, stream, worker_threads, zlib';

/** The source of a program whose one service, `it`, is what `open` evaluates to. `after` is printed at the very end. */
export function withService(open, main = '', { after = '', options = '{}', before = '' } = {}) {
  return `
    const [${MODULES}] = '${MODULES}'.split(', ').map(name => process.getBuiltinModule(name));
    const { once } = events;
    const listening = async server => (await once(server.listen(0, '127.0.0.1'), 'listening'), server);
    const BIG = 'x'.repeat(2 ** 24);
    ${before}
    ${after && `process.on('exit', () => console.log(String(${after})));`}
    export default launch(wire()
      .factory('it', [], async () => (${open}))
      .factory('main', ['it'], it => ({ async main(argv, context) { ${main} } })), 'main', ${options});`;
}

export async function outcomeOf(source) {
  const { code, signal, stdout, stderr } = await runScript(source);
  return [signal ?? code, stdout.trim(), stderr.replace(/^\(.*(Warning|trace-).*\n/gm, '')];
}
