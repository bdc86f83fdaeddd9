// Every text of the document stands in single quotes. `switch` is not used, because it takes them for patterns.
import type { Level, Offer } from './outline.js';

export function fishScript(levels: readonly Level[], program: string, name: string): string {
  const key = (index: number, word: string): string => quote(`${index} ${word}`);
  const list = (items: (level: Level, index: number) => string[]): string => levels.flatMap(items).join(' ');
  const branch = (test: string, { words, files }: Offer): string[] => [
    `else if ${test}`,
    ...words.map(
      ([word, description]) => `    printf '%s%s\\t%s\\n' "$lead" ${quote(word)} ${quote(description)}`,
    ),
    ...(files ? ['    set files 1'] : []),
  ];
  const branches = levels.flatMap(({ options, values, operands }, index) => [
    ...branch(`test "$level $place" = ${key(index, '-')}`, options),
    ...values.flatMap(({ name: option, offer }) =>
      branch(`test "$level $place" = ${key(index, option)}`, offer),
    ),
    ...operands.flatMap((offer, count) =>
      branch(
        count < operands.length - 1
          ? `test "$level $place" = ${key(index, `${count}`)}`
          : `test "$level $place" = "${index} $count"`,
        offer,
      ),
    ),
  ]);

  // The function prints the words that can be typed, and succeeds if a file can be. Those fish completes by itself.
  return `# fish completion for ${program}
function ${name}
    set -l takes_value ${list(({ values }, index) => values.filter(it => !it.isAttached).map(it => key(index, it.name)))}
    set -l commands ${list(({ commands }, index) => commands.map(([word]) => key(index, word)))}
    set -l levels ${list(({ commands }) => commands.map(([, level]) => String(level)))}
    set -l level 0
    set -l count 0
    set -l option ''
    set -l ended ''
    set -l typed (commandline -opc)
    set -e typed[1]
    for word in $typed
        if test -n "$option"
            set option ''
        else if test "$ended$word" = --
            set ended 1
        else if string match -qr -- '^--' "$ended$word"
            contains -- "$level $word" $takes_value; and set option $word
        else if string match -qr -- '^-.' "$ended$word"
            set -l letters (string split '' -- (string sub -s 2 -- $word))
            while set -q letters[1]
                set -l short -$letters[1]
                set -e letters[1]
                contains -- "$level $short" $takes_value; or continue
                set -q letters[1]; or set option $short
                break
            end
        else if set -l index (contains -i -- "$level $word" $commands)
            set level $levels[$index]
            set count 0
        else
            set count (math $count + 1)
        end
    end

    set -l current (commandline -ct)
    set -l lead ''
    set -l files ''
    set -l place $count
    if test -n "$option"
        set place $option
    else if string match -qr -- '^--[^=]+=' "$ended$current"
        set place (string split -m 1 = -- $current)[1]
        set lead $place=
    else if string match -qr -- '^-' "$ended$current"
        set place -
    end

    ${branches.join('\n    ').replace(/^else /, '')}
    end
    test -n "$files"
end

complete -c ${program} -e
complete -c ${program} -f -a '(${name})'
complete -c ${program} -F -n '${name} >/dev/null'
`;
}

function quote(text: string): string {
  return `'${text.replaceAll(/['\\]/g, '\\$&')}'`;
}
