import type { Model } from '../model.js';
import { documentError } from './lines.js';
import { type Block, plain, render, toBlocks } from './markdown-blocks.js';
import { readHead } from './option-head.js';
import { OptionList } from './option-list.js';
import { readFallback } from './remarks.js';
import { withOrWithoutSpaces } from './spacing.js';
import { withGrammar } from './strict-page.js';
import { formsOf, requiredOperands } from './synopsis.js';
import { untypeset } from './typography.js';

const OPTION_LEVEL = 3;

/** Reads a Markdown manual, whose options are the third-level headings of its OPTIONS section. */
export function readMarkdown(document: string, isStrict = false): Model {
  const blocks = toBlocks(document);
  const model = withOrWithoutSpaces(tidy => readBlocks(blocks, isStrict, text => tidy(untypeset(text))));
  return { ...model, source: { text: document, isMarkdown: true } };
}

function readBlocks(blocks: readonly Block[], isStrict: boolean, tidy: (text: string) => string): Model {
  const list = new OptionList(isStrict ? 'text' : 'auto', isStrict);

  for (const { level, text: heading, number } of sectionOf(blocks, 'OPTIONS')) {
    const text = tidy(heading);
    if (isStrict && level > OPTION_LEVEL && text.startsWith('-')) {
      throw documentError(
        number,
        `"${text}" begins like an option, but is none. Make it a heading with "###".`,
      );
    }
    if (level !== OPTION_LEVEL || !text.startsWith('-')) continue;
    const head = readHead(text.replace(/ +/g, ' '), name => list.has(name));
    if (!head || !/^$|^ [([]/.test(head.rest)) {
      throw documentError(
        number,
        `"${text}" is no option. Write one like "-w NUM, --width NUM (default=80)".`,
      );
    }
    const implied = readFallback(head.rest) && { token: 'VALUE', isOptional: false, repeats: false };
    list.add({ ...head, placeholder: head.placeholder ?? implied }, head.rest, number);
  }

  const calls = sectionOf(blocks, 'SYNOPSIS')
    .map(({ text, number }) => ({ text: tidy(plain(text)), line: number }))
    .filter(({ text }) => text !== '');
  const forms = calls.map(({ text }) => text);
  const page = {
    locales: [],
    text: render(blocks),
    options: list.options,
    operands: requiredOperands(forms),
    messages: new Map(),
    ...(isStrict && withGrammar(list.options, [], formsOf(calls), false)),
  };
  const convertsOperands = !isStrict && !forms.some(hasQuotedOperand);
  return { pages: new Map([[undefined, [page]]]), aliases: new Map(), isStrict, convertsOperands };
}

/** Is this a manual, whatever the file is called? */
export function looksLikeMarkdown(document: string): boolean {
  return (
    document.includes('###') &&
    sectionOf(toBlocks(document), 'OPTIONS').some(({ level }) => level === OPTION_LEVEL)
  );
}

function sectionOf(blocks: readonly Block[], title: string): Block[] {
  let isInside = false;
  return blocks.filter(({ level, text }) => {
    if (level === 0 || level >= OPTION_LEVEL) return isInside;
    isInside = text.replace(/:$/, '').toUpperCase() === title;
    return false;
  });
}

function hasQuotedOperand(form: string): boolean {
  const words = form.split(/[\s[\]]+/);
  return words.some((word, index) => word.startsWith('"') && !words[index - 1]?.startsWith('-'));
}
