import { expect } from 'chai';
import { decideEntry, scriptArguments } from '../../src/detect/decide-entry.js';
import { preloadedFiles } from '../../src/detect/preloads.js';

const NODE = 'C:\\Program Files\\nodejs\\node.exe';
const BIN = 'C:\\Users\\Zoë\\my app\\bin.js';
const windows = facts =>
  decideEntry({
    platform: 'win32',
    cwd: 'C:\\Users\\Zoë',
    argv: [NODE, BIN],
    execArgv: [],
    commandLine: [NODE, 'my app/bin.js'],
    isWorker: false,
    isSingleExecutable: false,
    ...facts,
  });

describe('decideEntry', () => {
  describe('with Windows paths', () => {
    it('takes the file that Node resolved', () => {
      expect(windows({ resolvedByNode: BIN }).file).to.equal(BIN);
    });

    it('matches a command line with forward slashes', () => {
      expect(windows({}).search).to.deep.equal([BIN]);
    });

    it('matches a relative command line after a change of drive', () => {
      expect(windows({ cwd: 'D:\\', commandLine: [NODE, '..\\my app\\bin.js'] }).search).to.deep.equal([BIN]);
    });

    it('matches a UNC path', () => {
      const unc = '\\\\server\\share\\bin.js';
      expect(windows({ argv: [NODE, unc], commandLine: [NODE, unc] }).search).to.deep.equal([unc]);
    });

    it('sees through a faked argv', () => {
      expect(windows({ commandLine: [NODE, 'test.js', BIN] })).to.deep.equal({
        why: `process.argv names ${BIN}, but Node was started with test.js`,
      });
      expect(windows({ commandLine: [NODE] })).to.have.all.keys('why');
    });

    it("follows pm2's container", () => {
      const commonJsMain = 'C:\\npm\\pm2\\lib\\ProcessContainer.js';
      expect(windows({ commonJsMain, pm2Script: BIN }).search).to.deep.equal([BIN]);
    });
  });

  describe('in Electron', () => {
    const packaged = { packaged: true, resourcesPath: 'C:\\App\\resources' };
    const unpackaged = { ...packaged, packaged: false };

    it("looks for a packaged app in the resources, and never takes the user's document for the entry", () => {
      expect(windows({ argv: ['App.exe', 'C:\\notes.js'], electron: packaged }).search).to.deep.equal([
        'C:\\App\\resources\\app.asar',
        'C:\\App\\resources\\app',
      ]);
    });

    it('takes the first operand for an app that is not packaged', () => {
      const argv = ['electron.exe', '--inspect', '.', 'x'];
      expect(windows({ argv, electron: unpackaged }).search).to.deep.equal(['C:\\Users\\Zoë']);
      expect(scriptArguments(argv, unpackaged)).to.deep.equal(['x']);
      expect(windows({ argv: ['electron.exe'], electron: unpackaged })).to.have.all.keys('why');
    });

    it('keeps the first argument of a packaged app', () => {
      expect(scriptArguments(['App.exe', 'a', 'b'], packaged)).to.deep.equal(['a', 'b']);
    });
  });

  it('finds no entry in a single executable', () => {
    expect(windows({ isSingleExecutable: true }).why).to.contain('runMain()');
  });

  it('takes the word of Bun and Deno', () => {
    expect(windows({ runtimeMain: 'C:\\a.ts' }).file).to.equal('C:\\a.ts');
    expect(windows({ runtimeMain: null })).to.have.all.keys('why');
  });
});

describe('preloadedFiles', () => {
  it('reads both spellings from both places, and leaves packages out', () => {
    const files = preloadedFiles(
      ['--import', 'tsx', '--import=../b.js', '--import'],
      '--import "./my file.js"',
    );
    expect(files).to.deep.equal(['./my file.js', '../b.js']);
  });
});
