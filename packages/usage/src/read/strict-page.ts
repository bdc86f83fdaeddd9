import { indexOptions, type Option } from '../model.js';
import { type Pattern, summaryOf } from '../pattern.js';
import { GrammarReader } from './grammar.js';
import { documentError } from './lines.js';
import { checkDefault } from './strict-checks.js';
import type { Form } from './synopsis.js';

/** The grammar of a page, and its options as the synopsis completes them. `inherited` are those of the groups above. */
export function withGrammar(
  described: readonly Option[],
  inherited: readonly Option[],
  forms: readonly Form[],
  isGroup: boolean,
): { options: Option[]; grammar: Pattern } {
  const { byKey, byName } = indexOptions([...inherited, ...described]);
  const reader = new GrammarReader(byName, isGroup);
  const grammar = reader.read(forms.length > 0 ? forms : [{ text: '', line: 0 }]);

  const { many } = summaryOf(grammar, 'options');
  const implied = reader.declared.options.map(option => ({ ...option, isImplied: true }));
  for (const { key, names, line } of implied) {
    const holder = byKey.get(key);
    if (holder)
      throw documentError(
        line,
        `${names[0]} and the option of line ${holder.line} both have the key "${key}".`,
      );
  }
  const repeatedHere = inherited.filter(option => many.has(option.key) && byKey.get(option.key) === option);
  const options = [...repeatedHere, ...described, ...implied].map(option =>
    many.has(option.key) ? { ...option, repeats: true } : option,
  );
  options.forEach(checkDefault);
  return { options, grammar };
}
