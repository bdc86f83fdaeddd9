import { program } from 'commander';

program
  .name('hello')
  .argument('<name>')
  .option('-j, --jobs <int>', 'at a time', '4')
  .option('-n, --dry-run', 'change nothing')
  .parse();
