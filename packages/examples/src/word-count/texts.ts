import { createReadStream } from 'node:fs';
import { getSystemErrorMap, TextDecoder } from 'node:util';
import { inject, injectable } from 'inversify';
import { ExitError, RunContext } from 'mainwire';

// From sysexits.h.
const BAD_DATA = 65;
const NO_INPUT = 66;

@injectable()
export class Texts {
  constructor(@inject(RunContext) private readonly context: RunContext) {}

  /** The text of a file, piece by piece. `-` is stdin. */
  async *read(file: string): AsyncIterable<string> {
    const name = file === '-' ? 'stdin' : file;
    try {
      yield* decode((file === '-' ? this.context.stdin : createReadStream(file)) as AsyncIterable<Buffer>);
    } catch (cause) {
      const reason = getSystemErrorMap().get((cause as NodeJS.ErrnoException).errno ?? 0)?.[1];
      if (reason) throw new ExitError(`word-count: ${name}: ${reason}`, NO_INPUT, { cause });
      if (!(cause instanceof TypeError)) throw cause;
      throw new ExitError(`word-count: ${name}: not UTF-8, nor UTF-16 with a byte-order mark`, BAD_DATA, {
        cause,
      });
    }
  }
}

/** Throws a `TypeError`, as the decoder does, for bytes that are not text. */
async function* decode(chunks: AsyncIterable<Buffer>): AsyncIterable<string> {
  let decoder: TextDecoder | undefined;
  let start = Buffer.alloc(0);
  for await (const chunk of chunks) {
    // The byte-order mark may itself be split between chunks.
    const bytes = decoder ? chunk : (start = Buffer.concat([start, chunk]));
    if (!decoder && bytes.length < 2) continue;
    decoder ??= decoderFor(bytes);
    const text = decoder.decode(bytes, { stream: true });
    // UTF-16 without its mark would pass for UTF-8 in which every letter is a word.
    if (text.includes('\0')) throw new TypeError('The text holds a zero byte.');
    yield text;
  }
  yield decoder?.decode() ?? decoderFor(start).decode(start);
}

function decoderFor(start: Buffer): TextDecoder {
  const encoding = { fffe: 'utf-16le', feff: 'utf-16be' }[start.toString('hex', 0, 2)];
  return new TextDecoder(encoding ?? 'utf-8', { fatal: true });
}
