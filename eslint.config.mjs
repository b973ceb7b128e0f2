import js from '@eslint/js';
import globals from 'globals';

const PAGES = 'shared/api/src/main/resources/web/**';
const MARKUP_SINKS = ['innerHTML', 'outerHTML', 'insertAdjacentHTML'];

export default [
  { ignores: ['**/target/', '**/cdk.out/', '**/dist/', 'data/'] },
  js.configs.recommended,
  { rules: { eqeqeq: 'error', 'no-var': 'error', 'prefer-const': 'error' } },
  { ignores: [PAGES], languageOptions: { globals: globals.node } },
  {
    files: [`${PAGES}/*.js`],
    languageOptions: { globals: globals.browser },
    rules: {
      'no-restricted-globals': ['error', { name: 'parseFloat', message: 'Amounts are BigInt sats.' }],
      'no-restricted-properties': [
        'error',
        ...MARKUP_SINKS.map((property) => ({ property, message: 'Build nodes with h().' })),
      ],
    },
  },
];
