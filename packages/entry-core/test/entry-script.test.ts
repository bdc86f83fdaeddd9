import { expect } from 'chai';
import DefaultExport, { EntryScript, isMain, MainNotImplementedError, runIfMain } from 'mainwire';
import sinon from 'sinon';
import { exec, lines } from '../../../test/helpers/process.js';
import { project, RUNTIME, runScript } from '../../../test/helpers/sandbox.js';

describe('EntryScript', () => {
  it('is the default export, and an ordinary class to its subclasses', () => {
    class Script extends EntryScript {}
    expect(DefaultExport).to.equal(EntryScript);
    expect(new Script()).to.be.instanceOf(EntryScript);
    expect(EntryScript.prototype.constructor).to.equal(EntryScript);
    expect(EntryScript.name).to.equal('EntryScript');
  });

  it('rejects a main that is not implemented', async () => {
    class Script extends EntryScript {}
    for (const script of [Script, new Script()]) {
      expect(await script.main([]).catch(error => error)).to.be.instanceOf(MainNotImplementedError);
    }
  });

  it('says what to export when the class has only an instance main', async () => {
    const { code, stderr } = await runScript('export default class Tool extends EntryScript { main() {} }');
    expect(code).to.equal(1);
    expect(stderr).to.contain('Tool has no static main(). Add one, or export an instance');
  });

  it('gives main the arguments, the environment and the streams', async () => {
    const { stdout } = await runScript(
      `export default class extends EntryScript {
        static async main(argv, { env, stdin, stdout, ...context }) {
          for await (const text of stdin) stdout.write([argv, context.argv, env.COLOUR, text].join('|'));
        }
      }`,
      ['a', '--b'],
      { env: { COLOUR: 'red' }, input: 'text' },
    );
    expect(stdout).to.equal('a,--b|a,--b|red|text');
  });

  it("applies the class's options to an instance", async () => {
    const { stdout } = await runScript(`export default new (class extends EntryScript {
      static options = { onError: error => console.log('handled', error) };
      main() { throw 'it'; }
    })();`);
    expect(stdout).to.equal('handled it\n');
  });

  for (const [file, source] of Object.entries({
    'bin.js':
      "import { EntryScript } from 'mainwire'; export default SCRIPT; throw new Error('bro' + 'ken');",
    'late.js':
      "import { EntryScript } from 'mainwire'; export default SCRIPT; await 1; throw new Error('bro' + 'ken');",
    'bin.cjs':
      "const { EntryScript } = require('mainwire'); module.exports = SCRIPT; throw new Error('bro' + 'ken');",
    'caught.cjs': `process.on('uncaughtException', error => { console.error(error); process.exitCode = 1; });
      const { EntryScript } = require('mainwire'); module.exports = SCRIPT; throw new Error('bro' + 'ken');`,
  })) {
    it(`leaves ${file}, which throws while loading, to be reported once`, async () => {
      const cwd = project({
        [file]: source.replace('SCRIPT', 'class extends EntryScript { static main() { console.log(1); } }'),
      });
      const { code, stdout, stderr } = await exec(RUNTIME, [file], { cwd });
      expect([code, stdout, stderr.match(/broken/g)]).to.deep.equal([1, '', ['broken']]);
    });
  }

  it('evaluates nothing when the library is only loaded', async () => {
    const cwd = project({
      'preload.js': "import 'mainwire'; await new Promise(go => setTimeout(go, 50)); console.log('preload');",
      'bin.js': "console.log('entry');",
    });
    const env = { NODE_DEBUG: 'mainwire' };
    const { stdout, stderr } = await exec(RUNTIME, ['--import', './preload.js', 'bin.js'], {
      cwd,
      env,
    });
    expect([lines(stdout), stderr]).to.deep.equal([['preload', 'entry'], '']);
  });

  it('says under NODE_DEBUG what it took for the entry, and why that did not run', async () => {
    const { stderr } = await runScript('export class Named extends EntryScript {}', [], {
      env: { NODE_DEBUG: 'mainwire' },
    });
    expect(stderr).to.match(
      /the entry is .*bin\.js: Node started it\n.*default export is not an EntryScript/,
    );
  });
});

describe('isMain and runIfMain', () => {
  it('do nothing in an imported file', () => {
    const main = sinon.spy();
    expect([isMain(import.meta), runIfMain(main, import.meta), main.called]).to.deep.equal([
      false,
      false,
      false,
    ]);
  });

  it('tell the entry from a second instance of the same file', async () => {
    const { stdout } = await runScript(`console.log(isMain(import.meta));
      if (isMain(import.meta)) await import(import.meta.url + '?again');`);
    expect(lines(stdout)).to.deep.equal(['true', 'false']);
  });

  it('refuse what is no module, rather than do nothing', () => {
    expect(() => isMain({})).to.throw(TypeError, 'Expected import.meta or module, not {}');
    expect(() => runIfMain(() => 0)).to.throw(TypeError, 'not undefined');
  });
});
