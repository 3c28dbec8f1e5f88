// @ts-check
import js from '@eslint/js';

const dsl = ['alias', 'blank', 'choice', 'field', 'grammar', 'optional', 'prec', 'repeat', 'repeat1', 'seq', 'token'];

export default [
  {ignores: ['.tools/', 'build/', 'dist/', 'target/']},
  js.configs.recommended,
  {
    files: ['**/*.js'],
    languageOptions: {
      sourceType: 'commonjs',
      globals: Object.fromEntries(dsl.map((name) => [name, 'readonly'])),
    },
    rules: {
      'eqeqeq': 'error',
      'no-unused-vars': ['error', {argsIgnorePattern: '^_$'}],
      'prefer-const': 'error',
    },
  },
  {
    files: ['bindings/node/*.js', 'test/packages/programs/*.js'],
    languageOptions: {globals: {__dirname: 'readonly', process: 'readonly'}},
  },
];
