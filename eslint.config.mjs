import js from '@eslint/js';
import nx from '@nx/eslint-plugin';
import { defineConfig } from 'eslint/config';
import reactHooks from 'eslint-plugin-react-hooks';
import globals from 'globals';
import tseslint from 'typescript-eslint';

const TESTS = ['**/*.test.ts', '**/test/**'];
const below = (layer, ...layers) => ({
  sourceTag: `layer:${layer}`,
  onlyDependOnLibsWithTags: layers.map((each) => `layer:${each}`),
});

export default defineConfig(
  { ignores: ['dist', 'coverage', '.nx', '.kapital'] },
  js.configs.recommended,
  tseslint.configs.strict,
  {
    plugins: { '@nx': nx },
    languageOptions: { globals: { process: 'readonly', console: 'readonly', URL: 'readonly' } },
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/no-extraneous-class': ['error', { allowWithDecorator: true }],
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true, argsIgnorePattern: '^_' }],
      '@nx/enforce-module-boundaries': [
        'error',
        {
          // The command line loads each part only when a command needs it.
          checkDynamicDependenciesExceptions: ['@kapital/.*'],
          allow: ['../../../package.json'],
          depConstraints: [
            { ...below('domain'), allowedExternalImports: ['decimal.js', 'fast-check', 'fft.js', '@stdlib/*'] },
            below('contracts', 'domain'),
            below('files', 'domain', 'contracts', 'files'),
            below('platform', 'domain', 'contracts', 'platform'),
            below('service', 'domain', 'contracts', 'files', 'platform'),
            below('browser', 'domain', 'contracts'),
            below('composition', 'domain', 'contracts', 'files', 'platform', 'service'),
          ],
        },
      ],
    },
  },
  {
    files: ['**/*.ts', '**/*.tsx'],
    ignores: TESTS,
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: ['libs/domain/src/**/*.ts'],
    ignores: TESTS,
    rules: {
      'no-restricted-imports': ['error', { patterns: ['node:*'] }],
      'no-restricted-syntax': [
        'error',
        {
          selector: 'MemberExpression[object.name="Date"][property.name="now"]',
          message: 'No figure depends on the clock.',
        },
        {
          selector: 'NewExpression[callee.name="Date"][arguments.length=0]',
          message: 'No figure depends on the clock.',
        },
      ],
    },
  },
  {
    files: ['apps/*/src/**/*.ts', 'libs/{messaging,persistence}/src/**/*.ts'],
    ignores: [...TESTS, 'apps/dashboard/**'],
    languageOptions: { parserOptions: { project: 'tsconfig.json', tsconfigRootDir: import.meta.dirname } },
    rules: { '@typescript-eslint/no-floating-promises': 'error', '@typescript-eslint/no-misused-promises': 'error' },
  },
  {
    files: ['apps/dashboard/src/**/*.{ts,tsx}'],
    ignores: TESTS,
    extends: [reactHooks.configs.flat.recommended],
    languageOptions: { globals: globals.browser },
    rules: {
      'react-hooks/exhaustive-deps': 'error',
      'no-restricted-syntax': [
        'error',
        {
          selector: 'JSXAttribute[name.name="dangerouslySetInnerHTML"], MemberExpression[property.name="innerHTML"]',
          message: "Users' text stays text.",
        },
      ],
    },
  },
  { files: TESTS, rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
);
