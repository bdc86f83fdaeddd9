import { runScript } from '../../../../test/helpers/sandbox.js';

const MODULES =
  'child_process, dgram, events, fs, http, http2, https, net, readline, stream, worker_threads, zlib';

/**
 * The source of a program whose service `it` is what `open` evaluates to. `after` is printed at the very end. `more` binds
 * other services, of which main gets those in `needs`.
 */
export function withService(
  open,
  main = '',
  { after = '', options = '{}', before = '', more = '', needs = [] as string[], finish = '' } = {},
) {
  return `
    const [${MODULES}] = '${MODULES}'.split(', ').map(name => process.getBuiltinModule(name));
    const { once } = events;
    const listening = async server => (await once(server.listen(0, '127.0.0.1'), 'listening'), server);
    const BIG = 'x'.repeat(2 ** 24);
    ${before}
    ${after && `process.on('exit', () => console.log(String(${after})));`}
    export default launch(wire()
      .factory('it', [], async () => (${open}))${more}
      .factory('main', ${JSON.stringify(['it', ...needs])}, (${['it', ...needs]}) => ({ async main(argv, context) { ${main} } }))${finish}, 'main', ${options});`;
}

/** Values for `finish`. */
export const KINDS = {
  'a wiring': '',
  'a container': ".bindTo(new (await import('inversify')).Container())",
};

export const outcomeOf = source => outcomeOfRun(runScript(source));

export async function outcomeOfRun(done) {
  const { code, signal, stdout, stderr } = await done;
  return [signal ?? code, stdout.trim(), stderr.replace(/^\(.*(Warning|trace-).*\n/gm, '')];
}
