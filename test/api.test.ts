import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { exec } from './helpers/process.js';
import { project, ROOT } from './helpers/sandbox.js';
import { describeApi, readApi, RECORD } from './tools/api.js';

describe('the public API', () => {
  it('is what api.txt records (if a change is meant, and breaks nothing, run `npm run api`)', () => {
    expect(describeApi()).to.equal(readFileSync(RECORD, 'utf8'));
  });

  it('is all in the reference, and has no run-time export that the types lack', async () => {
    const reference = readFileSync(join(ROOT, 'docs/api.md'), 'utf8');
    for (const { specifier, names } of readApi().exports) {
      expect(names.filter(name => !new RegExp(`^\\| \`${name}\\b`, 'm').test(reference))).to.deep.equal([]);
      expect(names).to.include.members(Object.keys(await import(specifier)));
    }
  });

  it('loads with require, and has one copy of each class', async () => {
    const cwd = project({
      'a.cjs': `const { ExitError, RunContext, launch, wire } = require('mainwire');
        const { UsageError } = require('mainwire/usage');
        const app = wire().factory('main', [RunContext], () => ({ main() { throw new UsageError('no'); } }));
        require('mainwire/testing').runEntry(launch(app, 'main')).then(({ error }) => console.log(error instanceof ExitError));`,
    });
    expect(await exec(process.execPath, ['a.cjs'], { cwd })).to.include({ code: 0, stdout: 'true\n' });
  });

  it('ships the licence of the Inversify that it bundles', () => {
    expect(readFileSync(join(ROOT, 'dist/wirings.LICENSE.txt'), 'utf8')).to.match(
      /^@inversifyjs\/core \d[^]*Permission is hereby granted/m,
    );
  });
});
