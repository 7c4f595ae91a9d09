import js from '@eslint/js';
import astro from 'eslint-plugin-astro';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { importDirection } from './scripts/eslint/import-direction.mjs';

const BROWSER_GLOBALS = ['window', 'document', 'self', 'navigator', 'location', 'localStorage', 'indexedDB', 'fetch'];

export default defineConfig(
  globalIgnores(['dist', 'bundle', '.astro', '.cache', 'test-results']),
  js.configs.recommended,
  typescript.configs.recommended,
  astro.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: {
      eqeqeq: ['error', 'smart'],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
    },
  },
  {
    files: ['src/**/*.{ts,tsx}', 'tools/**/*.ts'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      // A class takes on a Java interface's default methods at run time; a merged interface tells TypeScript so.
      '@typescript-eslint/no-unsafe-declaration-merging': 'off',
      '@typescript-eslint/no-empty-object-type': ['error', { allowInterfaces: 'with-single-extends' }],
    },
  },
  {
    files: ['src/**/*.{ts,tsx,astro}'],
    plugins: { listlab: { rules: { 'import-direction': importDirection } } },
    rules: { 'listlab/import-direction': 'error' },
  },
  {
    // The engine runs unchanged in Node and in a worker.
    files: ['src/lib/**/*.ts'],
    ignores: ['src/lib/project/**', 'src/lib/worker/entry.ts'],
    rules: { 'no-restricted-globals': ['error', ...BROWSER_GLOBALS, 'process', 'setTimeout', 'setInterval'] },
  },
  { files: ['tests/**'], rules: { '@typescript-eslint/no-explicit-any': 'off' } },
);
