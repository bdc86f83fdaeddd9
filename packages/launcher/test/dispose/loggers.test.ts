import { existsSync } from 'node:fs';
import { expect } from 'chai';
import { specifierOf } from '../../../../test/helpers/sandbox.js';
import { KINDS, outcomeOf, withService } from './service.js';

const PINO = `import pino from ${specifierOf('pino')}; import pretty from ${specifierOf('pino-pretty')};`;
const LINES = "fs.readFileSync('out', 'utf8').split('\\n').length - 1";
const LOG = "const log = pino(it); for (let n = 0; n < 3000; n++) log.info('line');";
const WRITE = "it.write('line\\n'.repeat(3000));";
// A crash ends the process as soon as the releases have. pino's own flush at exit is not to hide what they left.
const CRASH =
  "setImmediate(() => { process.removeAllListeners('exit').on('exit', () => console.log(lines())); throw new ExitError('', 9); }); await context.untilStopped();";
const DESTINATION = "pino.destination({ dest: 'out', sync: false, minLength: 4096 })";

for (const [kind, finish] of Object.entries(KINDS)) {
  const run = (open, main, before = PINO) =>
    outcomeOf(withService(open, main, { before: `${before} const lines = () => ${LINES};`, finish }));

  describe(`a stream that ends in its own library's way, in ${kind}`, () => {
    for (const options of ['', 'sync: true', 'destination: process.stdout']) {
      it(`has ended, if it is pino-pretty's: { ${options} }`, async () => {
        const open = `pretty({ ignore: 'time,pid,hostname', colorize: false, ${options} })`;
        expect(await run(open, "pino(it).info('hi')")).to.deep.equal([0, 'INFO: hi', '']);
      });
    }

    it("has all its lines written, if it is pino-pretty's", async () =>
      expect(await run("pretty({ destination: 'out' })", LOG + CRASH)).to.deep.equal([9, '3000', '']));

    for (const [how, main] of Object.entries({
      'a pipe into pino': `it.pipe(${DESTINATION});`,
      'a pipeline into pino': `stream.pipeline(it, ${DESTINATION}, () => {});`,
      'a pipe into a Utf8Stream': `it.pipe(fs.Utf8Stream ? new fs.Utf8Stream({ dest: 'out', sync: false, contentMode: 'buffer' }) : process.exit(77));`,
    })) {
      it(`is awaited, at the end of ${how}`, async function () {
        const outcome = await run('new stream.PassThrough()', main + WRITE + CRASH);
        if (outcome[0] === 77) this.skip();
        expect(outcome).to.deep.equal([9, '3000', '']);
      });
    }

    for (const [name, open] of Object.entries({
      "pino's destination": DESTINATION,
      'a Utf8Stream': "fs.Utf8Stream ? new fs.Utf8Stream({ dest: 'out' }) : process.exit(77)",
    })) {
      it(`has ended, if it is ${name} and the program has ended it`, async function () {
        const outcome = await run(open, `${WRITE} it.end(); await once(it, 'close'); ${CRASH}`);
        if (outcome[0] === 77) this.skip();
        expect(outcome).to.deep.equal([9, '3000', '']);
      });
    }

    it('is awaited, at the end of a pipe into winston', async () => {
      const main = `it.pipe(new winston.transports.File({ filename: 'out' }));
        for (let n = 0; n < 3000; n++) it.write({ level: 'info', [Symbol.for('level')]: 'info', [Symbol.for('message')]: 'line' });`;
      const before = `import winston from ${specifierOf('winston')};`;
      const open = 'new stream.PassThrough({ objectMode: true })';
      expect(await run(open, main + CRASH, before)).to.deep.equal([9, '3000', '']);
    });

    it('fails the run if it cannot write', async function () {
      if (!existsSync('/dev/full')) this.skip();
      // At exit, pino would try the write again for ever.
      const main = `it.pipe(pino.destination({ dest: '/dev/full', sync: false, minLength: 4096 })).on('error', () => {});
        process.removeAllListeners('exit'); it.write('line')`;
      const [code, , stderr] = await run('new stream.PassThrough()', main);
      expect(code).to.equal(1);
      expect(stderr).to.match(/^Could not release it: .*ENOSPC/);
    });

    it('fails the run if it is destroyed with lines unwritten', async () => {
      const main = `const out = it.pipe(${DESTINATION}); await once(out, 'ready'); it.write('line'); it.prependListener('end', () => { out.destroy(); it.unpipe(); })`;
      const [code, , stderr] = await run('new stream.PassThrough()', `${main}; out.end = () => {}`);
      expect([code, stderr.includes('closed before it had taken all')]).to.deep.equal([1, true]);
    });
  });
}
