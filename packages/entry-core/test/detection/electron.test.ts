import { expect } from 'chai';
import { exec } from '../../../../test/helpers/process.js';
import { project } from '../../../../test/helpers/sandbox.js';

// This is Node, dressed in the properties that Electron documents for its main process. It is not Electron itself.
async function startLikeElectron(properties, args) {
  const cwd = project({
    'resources/app/package.json': '{ "type": "module", "main": "bin.js" }',
    'resources/app/bin.js': `import { EntryScript } from 'mainwire';
      export default class extends EntryScript { static main(argv) { console.log('main', ...argv); } }`,
    'notes.js': 'console.log("the document was evaluated");',
    'electron.cjs': `Object.assign(process, { type: 'browser', resourcesPath: __dirname + '/resources' }, ${JSON.stringify(properties)});
      process.argv.splice(1, 1);
      import('./resources/app/bin.js');`,
  });
  return (await exec(process.execPath, ['electron.cjs', ...args], { cwd })).stdout;
}

describe('a process that looks like Electron', () => {
  it('runs the packaged app, whose first argument is no script', async () => {
    expect(await startLikeElectron({}, ['notes.js'])).to.equal('main notes.js\n');
  });

  it('runs the app that is named on the command line', async () => {
    expect(await startLikeElectron({ defaultApp: true }, ['--flag', 'resources/app', 'x'])).to.equal(
      'main x\n',
    );
  });

  it('runs nothing when no app is named', async () => {
    expect(await startLikeElectron({ defaultApp: true }, [])).to.equal('');
  });
});
