// What the scripts for bash and zsh share. Every text of the document stands in single quotes, and is never evaluated.
import type { Level, Offer } from './outline.js';

export function quote(text: string): string {
  return `'${text.replaceAll("'", `'\\''`)}'`;
}

/**
 * Defines the function `name`. It takes the words after the program's, up to the one that is being completed, and sets
 * `offer`, `notes` and `files` to what can be typed there, and `lead` to the `--option=` that stands before it.
 */
export function finder(name: string, levels: readonly Level[]): string {
  const cases = (lines: (level: Level, index: number) => string[]): string =>
    levels.flatMap(lines).join('\n    ');
  const key = (index: number, word: string): string => quote(`${index} ${word}`);
  const set = ({ words, files }: Offer): string => {
    const column = (index: 0 | 1): string => words.map(pair => quote(pair[index])).join(' ');
    return `offer=(${column(0)}); notes=(${column(1)}); files=${files ? 1 : "''"}`;
  };

  return `${name}_takes_value() {
  case "$1" in
    ${cases(({ values }, index) => values.filter(it => !it.isAttached).map(it => `${key(index, it.name)}) return 0 ;;`))}
    *) return 1 ;;
  esac
}

${name}() {
  local level=0 count=0 option='' ended='' word rest place
  while [ $# -gt 1 ]; do
    word=$1
    shift
    if [ -n "$option" ]; then option=''; continue; fi
    case "$ended$word" in
      --) ended=1; continue ;;
      --*) if ${name}_takes_value "$level $word"; then option=$word; fi; continue ;;
      -?*)
        rest=\${word#-}
        while [ -n "$rest" ]; do
          word=-\${rest%"\${rest#?}"}
          rest=\${rest#?}
          if ${name}_takes_value "$level $word"; then [ -n "$rest" ] || option=$word; break; fi
        done
        continue ;;
    esac
    case "$level $word" in
    ${cases(({ commands }, index) => commands.map(([word, level]) => `${key(index, word)}) level=${level}; count=0 ;;`))}
    *) count=$((count + 1)) ;;
    esac
  done

  lead='' offer=() notes=() files=''
  case "$option$ended:$1" in
    :--*=*) option=\${1%%=*}; lead=$option=; place=$option ;;
    :-*) place=- ;;
    *) place=\${option:-$count} ;;
  esac
  case "$level $place" in
    ${cases(({ options, values, operands }, index) => [
      `${key(index, '-')}) ${set(options)} ;;`,
      ...values.map(({ name: option, offer }) => `${key(index, option)}) ${set(offer)} ;;`),
      ...operands.map(
        (offer, count) =>
          `${count < operands.length - 1 ? key(index, `${count}`) : `${key(index, '')}[0-9]*`}) ${set(offer)} ;;`,
      ),
    ])}
  esac
}`;
}
