// A single executable loses its default export, so the bundle begins here. Nothing imports this file.
import { runMain } from 'mainwire';
import bin from './bin.js';

void runMain(bin);
