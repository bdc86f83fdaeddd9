#!/usr/bin/env node
import { launch } from 'mainwire';
import { container } from './container.js';
import { VocabularyId } from './vocabulary.js';

export default launch(container, VocabularyId);
