import { launch, wire } from 'mainwire';
import { usage } from 'mainwire/usage';

const cli = usage(`
Usage: hello [options] <name>

Options:
  -j, --jobs <int>   at a time (default: 4)
  -n, --dry-run      change nothing
`);

export default launch(wire().value('main', { main() {} }), 'main', { usage: cli });
