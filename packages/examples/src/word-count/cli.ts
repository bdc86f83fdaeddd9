import { usage } from 'mainwire/usage';

export const cli = usage.fromFile(new URL('../../word-count.md', import.meta.url), { strict: true });
