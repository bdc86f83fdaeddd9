import fc from 'fast-check';

const pick = (...choices) => fc.constantFrom(...choices);
const joined = (...parts) => fc.tuple(...parts).map(texts => texts.join(''));

const letter = pick(...'abcdefghijklmnopqrstuvwxyzABC1?');
const word = joined(
  pick('all', 'dry-run', 'no-x', 'a_b', 'v1.2', 'x--y', '[no-]z', 'é', 'end.', 'a:b'),
  fc.oneof(pick(''), letter),
);
const placeholder = pick(
  ...[
    '',
    '',
    '',
    '...',
    ' <name>',
    ' <int>',
    '=<number>',
    ' <a|b>',
    ' <a|b>...',
    ' <a...>',
    ' [name]',
    ' [int]',
    ' NAME',
  ],
  ...[
    '=NAME',
    '=word',
    '=a|b',
    '=A|B',
    '=int',
    '[=WHEN]',
    '[=<int>]',
    '[=a|b]...',
    '[<x>]',
    ' {a,b}',
    ' {a|b}',
    ' "A"',
  ],
  ...[
    ' K=V',
    ' <k>=<v>',
    ' <a b>',
    ' FILE ...',
    '=...',
    '<int>',
    ' N[,M]',
    '=[+]N',
    '=end.',
    ' lower',
    ' {open',
    ' [open',
    '[=open',
    ' "open',
    ' [default: a]',
    '=',
  ],
);
const name = fc.oneof(
  joined(pick('-'), letter, fc.oneof(pick(''), pick(''), placeholder)),
  joined(pick('--'), word, placeholder),
  pick('-nv', '-', '--'),
);
const remark = pick(
  ...[
    '',
    '',
    'text',
    'ends:',
    '(required)',
    '[Required]',
    '(required if so)',
    '(default: 1)',
    '[default: 2]',
    'default=3',
    '(DEFAULT=4)',
  ],
  ...[
    '(default: $A)',
    '(required, default: $_B)',
    '(default: $5)',
    'x, default: 6',
    '(default: $A) default=7',
    '(default: 8, required)',
  ],
);
const indent = pick('', '  ', '  ', '  ', '      ', '      ', '        ', '\t', ' '.repeat(20));
const head = fc
  .tuple(fc.array(name, { minLength: 1, maxLength: 3 }), pick(', ', ', ', ',', ' ', '  ', '|', ' | ', ',  '))
  .map(([names, gap]) => names.join(gap));
const marker = pick(
  'usage: en',
  'usage: de',
  'add _ usage: en',
  'add, usage ___ de',
  'list, usage ___ en',
  'usage',
  '.',
).map(title => `___ ${title} ___`);

const line = joined(
  indent,
  fc.oneof(
    { weight: 10, arbitrary: joined(head, pick('  ', '  ', '\t', ' ', ''), remark) },
    { weight: 4, arbitrary: remark },
    { weight: 1, arbitrary: marker },
  ),
  pick('', '', '', '\r', ' '),
);

/** Help texts that are often odd, and sometimes faulty. */
export const helpText = fc.array(line, { minLength: 1, maxLength: 8 }).map(lines => lines.join('\n'));

export const argv = fc.array(
  fc.oneof(
    name,
    pick('add', 'list', '--', '', '1', '-1.5', 'a', '--help', '--__proto__', '--no-all', '-ab'),
    fc.string({ unit: 'binary' }),
  ),
  { maxLength: 6 },
);
