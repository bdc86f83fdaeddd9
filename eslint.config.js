import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

// Each folder of entry-core may import only from those that are listed for it.
const CORE_IMPORTS = {
  base: [],
  errors: ['base'],
  detect: ['base', 'errors'],
  run: ['base', 'errors'],
  process: ['base', 'errors', 'detect', 'run'],
  script: ['base', 'errors', 'detect', 'run', 'process'],
};

const oneWayImports = Object.entries(CORE_IMPORTS).map(([folder, allowed]) => {
  const pattern = {
    regex: `^\\.\\./(?!(${allowed.join('|')})/)`,
    message: `${folder}/ may import only from: ${allowed.join(', ') || 'itself'}.`,
  };
  return {
    files: [`packages/entry-core/src/${folder}/**`],
    rules: { 'no-restricted-imports': ['error', { patterns: [pattern] }] },
  };
});

export default defineConfig(
  { ignores: ['**/dist/', 'coverage/'] },
  js.configs.recommended,
  ts.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ['entries/**/*.ts', 'packages/*/src/**/*.ts'],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { project: './tsconfig.json', tsconfigRootDir: import.meta.dirname } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
      'no-restricted-globals': [
        'error',
        { name: 'process', message: 'Reach the real process through entry-core/src/process.' },
      ],
    },
  },
  {
    files: [
      'packages/entry-core/src/{base,process,script}/**',
      'packages/entry-core/src/detect/{electron,find-entry,load-entry,started-file}.ts',
      'packages/cli/src/bin.ts',
      'packages/examples/**',
    ],
    rules: { 'no-restricted-globals': 'off' },
  },
  oneWayImports,
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
);
