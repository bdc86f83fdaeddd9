import type { Level } from './outline.js';
import { finder } from './posix.js';

/** It works both as a file in `fpath`, and when it is sourced. */
export function zshScript(levels: readonly Level[], program: string, name: string): string {
  return `#compdef ${program}
${finder(`${name}_find`, levels)}

${name}() {
  local -a offer notes described
  local lead files index result=1
  ${name}_find "\${(@Q)words[2,CURRENT]}"
  [[ -n $lead ]] && compset -P 1 '*='
  for ((index = 1; index <= $#offer; index++)); do
    described+=("\${\${offer[index]//\\\\/\\\\\\\\}//:/\\\\:}\${notes[index]:+:\${notes[index]//\\\\/\\\\\\\\}}")
  done
  (( $#described )) && _describe ${program} described && result=0
  [[ -n $files ]] && _files && result=0
  return result
}

if (( $+compstate )); then ${name} "$@"; else compdef ${name} ${program}; fi
`;
}
