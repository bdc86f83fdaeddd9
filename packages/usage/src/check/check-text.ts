// Built as a file of its own, which only `mainwire check` and a strict `checkEntry` load.
import type { UsageWarning } from '@mainwire/entry-core';
import { mainNameOf, type Model, type Option, type Page } from '../model.js';
import { summaryOf } from '../pattern.js';
import { type Line, toLines } from '../read/lines.js';
import { toBlocks } from '../read/markdown-blocks.js';
import { readFallback, readVariable, saysRequired } from '../read/remarks.js';
import { readSections } from '../read/sections.js';
import { tighten } from '../read/spacing.js';
import { readForms } from '../read/synopsis.js';
import { type Doubt, doubtOfPlaceholder, doubtsIn, type Known } from './doubts.js';

/** The places where a strict text seems to say something that is not read, in the order of their lines. */
export function checkText(model: Model): UsageWarning[] {
  if (!model.isStrict || !model.source) return [];
  const { text, isMarkdown } = model.source;
  const lines = toLines(text, tighten);
  const described = [...model.pages.values()].flatMap(([page]) =>
    page.options.map(option => [option, page] as const),
  );
  // A command that repeats an option of its group has a copy of it.
  const ofOptions = [
    ...new Map(described.map(pair => [`${pair[0].line} ${pair[0].key}`, pair])).values(),
  ].flatMap(([option, page]) => checkOption(option, page, lines[option.line - 1]));
  return [...ofOptions, ...(isMarkdown ? checkManual(text, model) : checkSections(lines, model))].sort(
    (a, b) => a.line - b.line,
  );
}

function checkOption(option: Option, page: Page, line: Line | undefined): UsageWarning[] {
  const { placeholder, description } = option;
  const doubts = [
    ...doubtsIn(description, knownOf(option, page)),
    doubtOfPlaceholder(placeholder ?? '') ?? [],
  ].flat();
  const warnings = doubts.map(doubt => notRead(option.line, option, doubt));

  // `--fast  [experimental] go faster`: one space behind a bracket is the middle of a sentence.
  const [, gap = '', bracket] = /^-[^[<]*?( +)(\[[^\]=]+\]|<[^>]+>) [^\s([]/.exec(line?.text ?? '') ?? [];
  if (
    bracket === placeholder &&
    bracket !== undefined &&
    !option.isImplied &&
    (gap.length > 1 || bracket.startsWith('['))
  ) {
    const message = `${bracket} is read as the value of ${nameOf(option)}. If it begins the description, write (${bracket.slice(1, -1)}).`;
    warnings.push({ line: option.line, message: `${message} If it is the value, put two spaces after it.` });
  }
  return warnings;
}

function checkSections(lines: Line[], model: Model): UsageWarning[] {
  const sections = readSections(lines);
  const firsts = sections.filter(
    section => sections.find(({ command }) => command === section.command) === section,
  );
  return firsts.flatMap(({ command, help }) => {
    const heading = help.find(({ text }) => /^(usage|synopsis):?$/i.test(text));
    const hasNoForm = heading && readForms(help, command, model).forms.length === 0;
    const options = model.pages.get(command)?.[0].options ?? [];
    const isStray = ({ text, number }: Line): boolean =>
      hasMark(text) &&
      !options.some(({ line, description }) => line === number || description.includes(text)) &&
      !text.startsWith('-');
    return [
      ...(hasNoForm
        ? [noForm(heading.number, heading.text, '"Usage:", with the forms behind it or indented below it')]
        : []),
      ...help.filter(isStray).map(({ number }) => ({
        line: number,
        message:
          'this mark belongs to no option. Indent the line further than the option that it goes on from.',
      })),
    ];
  });
}

function checkManual(text: string, model: Model): UsageWarning[] {
  const page = model.pages.get(undefined)?.[0] as Page;
  const blocks = toBlocks(text);
  const titled = (title: RegExp): (typeof blocks)[number] | undefined =>
    blocks.find(block => block.level > 0 && title.test(block.text));
  const heading = titled(/^synopsis:?$/i) ? undefined : titled(/^usage:?$/i);
  const warnings = heading ? [noForm(heading.number, heading.text, 'the heading "SYNOPSIS"')] : [];

  let option: Option | undefined;
  for (const { level, number, text: paragraph } of blocks) {
    if (level > 0) option = page.options.find(({ line }) => line === number);
    if (level > 0 || !option) continue;
    // Without a placeholder it is a flag only because its default is not read.
    const known = { ...knownOf(option, page), ...(readFallback(paragraph) && { isFlag: false }) };
    for (const doubt of doubtsIn(paragraph.trim(), known))
      warnings.push(notRead(number, option, doubt, ' in its heading'));
  }
  return warnings;
}

function knownOf({ key, arity, repeats, fallback, variable, isRequired }: Option, { grammar }: Page): Known {
  return {
    isFlag: arity === 'flag' && !repeats,
    hasDefault: fallback !== undefined,
    hasVariable: (variable ?? fallback?.variable) !== undefined,
    isRequired: isRequired || (grammar !== undefined && summaryOf(grammar, 'options').always.has(key)),
  };
}

function hasMark(text: string): boolean {
  return (
    (/[([]default[:=]/i.test(text) && readFallback(text) !== undefined) ||
    readVariable(text) !== undefined ||
    saysRequired(text)
  );
}

function notRead(line: number, option: Option, { found, spelling }: Doubt, where = ''): UsageWarning {
  return { line, message: `"${found}" is not read for ${nameOf(option)}. Write ${spelling}${where}.` };
}

function noForm(line: number, heading: string, spelling: string): UsageWarning {
  return {
    line,
    message: `"${heading}" gives no form of the call, so no operand is taken. Write ${spelling}.`,
  };
}

function nameOf({ names }: Option): string {
  return String(mainNameOf(names));
}
