import type { Level } from './outline.js';
import { finder } from './posix.js';

export function bashScript(levels: readonly Level[], program: string, name: string): string {
  return `# bash completion for ${program}
${finder(`${name}_find`, levels)}

${name}() {
  local -a typed=() offer notes
  local lead files word index glue=''
  # bash cuts words at = and :, which are put together again.
  for ((index = 1; index <= COMP_CWORD; index++)); do
    word=\${COMP_WORDS[index]}
    if [[ $index -gt 1 && ( -n $glue || $word == [=:] ) ]]; then typed[\${#typed[@]} - 1]+=$word; else typed+=("$word"); fi
    if [[ $word == [=:] && $COMP_LINE != *"$word " ]]; then glue=1; else glue=''; fi
  done
  ${name}_find "\${typed[@]}"

  local current=\${typed[\${#typed[@]} - 1]} piece=\${COMP_WORDS[COMP_CWORD]}
  [[ $piece == [=:] ]] && piece=''
  # It replaces only the last piece.
  local kept=\${current%"$piece"}
  COMPREPLY=()
  if [[ -n $files ]]; then
    # bash quotes file names itself.
    compopt -o filenames 2>/dev/null
    while IFS= read -r word; do offer+=("$word"); done < <(compgen -f -- "\${current#"$lead"}")
  fi
  for word in "\${offer[@]}"; do
    word=$lead$word
    [[ $word == "$current"* || $word == "\${current//\\\\/}"* || ( -n $files && $current == [\\"\\'~]* ) ]] || continue
    word=\${word#"$kept"}
    [[ -n $files ]] || printf -v word %q "$word"
    COMPREPLY+=("$word")
  done
}

complete -F ${name} ${program}
`;
}
