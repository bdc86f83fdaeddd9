import 'reflect-metadata';
import { Container } from 'inversify';
import { EntryScript } from 'mainwire';
import { Counter } from './counter.js';
import { Texts } from './texts.js';
import { Vocabulary, VocabularyId } from './vocabulary.js';
import { WordCount } from './word-count.js';

export const container = new Container();

container.bind(Texts).toSelf();
container.bind(Counter).toSelf();
container.bind(EntryScript).to(WordCount);
container.bind(VocabularyId).to(Vocabulary);
