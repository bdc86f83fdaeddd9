import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { completionScript } from 'mainwire/completion';
import { usage } from 'mainwire/usage';
import { exec, lines, mustExec, start } from '../../../test/helpers/process.js';
import { emptyFolder, ROOT, writeFiles } from '../../../test/helpers/sandbox.js';
import { GIT } from './documents.js';

const cli = usage(
  GIT.replace(
    '___ usage ___',
    `___ db:convert _ usage: en_US ___
Usage: git db:convert [options] <format:png|webp> <file>

  --odd <a$(touch$IFS'pwned')|b\`touch$IFS"pwned"\`|c\\:*>   it's "$(touch pwned)" \\
  --paint[=<always|never>]   when
$&`,
  ),
  { strict: true, version: '1' },
);

const START = {
  bash: ['bash --norc -i', 'source ./script'],
  zsh: ['zsh -f', 'autoload compinit; compinit -u -D; source ./script'],
  fish: ['fish --no-config', 'source ./script'],
};

/** Types each line and Enter into the shell, on a terminal, and gives the arguments that the program then gets. */
async function typeInto(shell, script, typed, setUp = START[shell][1]) {
  const cwd = writeFiles(emptyFolder(), {
    script,
    'functions/_tool': script,
    'notes of mine.txt': '',
    'my dir/inner': '',
    'bin/tool': `#!/bin/sh\nprintf '\\nGOT'; printf '<%s>' "$@"; echo END`,
  });
  const env = { PATH: `${join(cwd, 'bin')}:${process.env.PATH}`, HOME: cwd, TERM: 'dumb' };
  const terminal = start('script', ['--quiet', '--flush', '--command', START[shell][0], '/dev/null'], {
    cwd,
    env,
  });
  for (const [index, line] of [`${setUp}; tool`, ...typed].entries()) {
    terminal.child.stdin.write(`${line}\n`);
    await terminal.waitFor(new RegExp(`(>END[^]*){${index + 1}}`));
  }
  terminal.child.stdin.write('exit\n');
  const { stdout } = await terminal.done;
  expect(existsSync(join(cwd, 'pwned')), 'a text was evaluated').to.equal(false);
  return [...stdout.matchAll(/GOT<(.*)>END/g)].slice(1).map(([, got]) => got.split('><').join(' ~ '));
}

const CASES = {
  'sta\t': 'status',
  '-C status rem\tad\t': '-C ~ status ~ remote ~ add',
  'r rm --sco\tgl\t': 'r ~ rm ~ --scope ~ global',
  'status --format=l\t': 'status ~ --format=long',
  'status -vf s\t': 'status ~ -vf ~ short',
  'status --fetc\t': 'status ~ --fetc',
  'status no\t': 'status ~ no',
  'status --limit no\t': 'status ~ --limit ~ no',
  '--dir no\t': '--dir ~ notes of mine.txt',
  '--dir=no\t': '--dir=notes of mine.txt',
  '--vers\t': '--version',
  'db:c\tw\tno\t': 'db:convert ~ webp ~ notes of mine.txt',
  'db:convert --paint p\t': 'db:convert ~ --paint ~ png',
  'db:convert --paint=ne\t': 'db:convert ~ --paint=never',
  'db:convert png -- --od\t': 'db:convert ~ png ~ -- ~ --od',
  'db:convert --od\ta\t': "db:convert ~ --odd ~ a$(touch$IFS'pwned')",
  'db:convert --odd b\t': 'db:convert ~ --odd ~ b`touch$IFS"pwned"`',
  'db:convert --odd c\t': 'db:convert ~ --odd ~ c\\:*',
};

describe('completion', () => {
  for (const shell of Object.keys(START)) {
    describe(`in ${shell}`, () => {
      before(function () {
        // .ci/run installs the shells, so there a missing one is a failure.
        if (!process.env.CI && [shell, 'script'].some(tool => spawnSync(tool, ['--version']).status !== 0))
          this.skip();
      });

      it('gives commands, their options, choices as text, and files elsewhere', async () => {
        const typed = Object.keys(CASES).map(line => `tool ${line}`);
        expect(await typeInto(shell, completionScript(cli, shell, 'tool'), typed)).to.deep.equal(
          Object.values(CASES),
        );
      });

      it('is offered by the mainwire command for itself', async () => {
        const script = await mustExec(process.execPath, [join(ROOT, 'dist/cli.js'), 'completion', shell]);
        const typed = ['tool gr\t--for\tm\tno\t', 'tool comp\tz\t'];
        expect(await typeInto(shell, script.replaceAll('mainwire', 'tool'), typed)).to.deep.equal([
          'graph ~ --format ~ mermaid ~ notes of mine.txt',
          'completion ~ zsh',
        ]);
      });

      if (shell === 'zsh') {
        it('works as a file in fpath', async () => {
          const setUp = 'fpath+=($PWD/functions); autoload compinit; compinit -u -D';
          const got = await typeInto(
            shell,
            completionScript(cli, shell, 'tool'),
            ['tool sta\t', 'tool rem\t'],
            setUp,
          );
          expect(got).to.deep.equal(['status', 'remote']);
        });
      }

      if (shell === 'fish') {
        it('completes paths that are escaped, quoted or in the home folder', async () => {
          const typed = ['my\\ dir/i\t', '"my dir/i\t', '~/scr\t'].map(path => `tool db:convert png ${path}`);
          const got = await typeInto(shell, completionScript(cli, shell, 'tool'), typed);
          expect(got.map(line => line.replace(/.* ~ (\/.*(?=\/))?/, ''))).to.deep.equal([
            'my dir/inner',
            'my dir/inner',
            '/script',
          ]);
        });

        it('shows descriptions as text', async () => {
          const cwd = writeFiles(emptyFolder(), { script: completionScript(cli, shell, 'tool') });
          const { stdout } = await exec(
            'fish',
            [
              '--no-config',
              '-c',
              'source ./script; complete -C "tool st"; complete -C "tool db:convert --od"',
            ],
            { cwd },
          );
          expect(lines(stdout)).to.deep.equal([
            `status\tshow the "state" of $(touch pwned) it's`,
            `--odd\tit's "$(touch pwned)" \\`,
          ]);
        });
      }
    });
  }

  it('refuses what is no parser, no shell, or no name', () => {
    expect(() => completionScript('text', 'bash', 'a')).to.throw(TypeError, 'needs a parser');
    expect(() => completionScript(cli, 'csh', 'a')).to.throw(TypeError, 'must be bash, zsh or fish');
    expect(() => completionScript(cli, 'bash', 'a; b')).to.throw(TypeError, "The program's name must be");
  });
});
