import type { UsageWarning } from '@mainwire/entry-core';
import type { Option } from '../model.js';
import { type Block, toBlocks } from '../read/markdown-blocks.js';
import { keyOf } from '../read/option-list.js';
import { readFallback } from '../read/remarks.js';
import { type Doubt, isSwitch, nameOf, noForm, notRead } from './doubt.js';
import { asMeant, doubtOfChoices, doubtsOfMarks } from './doubts.js';
import { findListedOption } from './listed-options.js';

/** What a Markdown manual says outside the headings of its options. */
export function checkManual(source: string, options: readonly Option[]): UsageWarning[] {
  const blocks = toBlocks(source);
  const titled = (title: RegExp): Block | undefined =>
    blocks.find(block => block.level > 0 && title.test(block.text));
  const heading = titled(/^synopsis:?$/i) ? undefined : titled(/^usage:?$/i);
  const warnings = heading
    ? [noForm(heading, 'the heading "SYNOPSIS" after "##", with only the forms below it')]
    : [];

  const listed = findListedOption(blocks, options);
  if (listed) {
    const message = `${listed.name} is not read as an option. Give each option a heading under "## OPTIONS", such as "### ${listed.name}", with its placeholder if it takes a value.`;
    warnings.push({ line: listed.line, message });
  }

  for (const option of options.filter(({ isImplied, isNegation }) => !isImplied && !isNegation)) {
    const passages = passagesUnder(option.line, blocks);
    const meant = passages.reduce((sofar, { text }) => asMeant(sofar, text, source), option);
    for (const { number, text } of passages) {
      const choices = doubtOfChoices(text, option, source);
      const doubts = [...(choices ? [choices] : []), ...doubtsOfParagraph(text, meant)];
      warnings.push(...doubts.map(doubt => notRead(number, nameOf(option), doubt, ' in its heading')));
    }
  }
  return warnings;
}

function doubtsOfParagraph(text: string, option: Option): Doubt[] {
  // Without a placeholder it is a flag only because its default is not read.
  const fallback = readFallback(text);
  const takesValue =
    Array.isArray(option.kind) || (fallback && !/^(?:true|false|yes|no|on|off)$/i.test(fallback.text));
  if (!isSwitch(option)) return doubtsOfMarks(text, option);
  if (takesValue) return doubtsOfMarks(text, { ...option, arity: 'value' });

  // A default in its heading would make the flag take a value.
  const opposite = `--no-${nameOf(option).replace(/^-+/, '')}`;
  const note = `In a manual, a flag is off unless it is given. Describe ${opposite} in its place, and test options.${keyOf(opposite)}.`;
  return doubtsOfMarks(text, option).map(doubt =>
    doubt.spelling === '(default: true)' ? { found: doubt.found, note } : doubt,
  );
}

/** The lines under a heading. One that goes on with a sentence is joined to the line above. */
function passagesUnder(line: number, blocks: readonly Block[]): Pick<Block, 'number' | 'text'>[] {
  const passages: { number: number; text: string }[] = [];
  for (const { level, number, text } of blocks.filter(block => block.number > line)) {
    if (level > 0) break;
    const last = passages.at(-1);
    if (last && /[^.)\]]$/.test(last.text) && /^ *[a-z\d"'`]/.test(text)) last.text += ` ${text.trim()}`;
    else passages.push({ number, text: text.trim() });
  }
  return passages;
}
