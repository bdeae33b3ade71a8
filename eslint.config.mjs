import js from '@eslint/js'
import prettier from 'eslint-config-prettier'
import vue from 'eslint-plugin-vue'
import { defineConfig } from 'eslint/config'
import globals from 'globals'
import typescript from 'typescript-eslint'

/**
 * @param {string} files @param {string} regex @param {string} message @param {boolean} [allowTypeImports]
 * @returns {import('eslint').Linter.Config}
 */
function mayNotImport(files, regex, message, allowTypeImports = false) {
  const patterns = [{ regex, message, allowTypeImports }]
  return { files: [files], rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] } }
}

export default defineConfig(
  { ignores: ['**/dist', 'target', '.scratch', 'js/core/generated'] },
  js.configs.recommended,
  typescript.configs.recommended,
  vue.configs['flat/recommended'],
  prettier,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node }, parserOptions: { parser: typescript.parser } },
    rules: {
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', varsIgnorePattern: '^_' }],
      // TypeScript already makes an optional prop's absence plain.
      'vue/require-default-prop': 'off',
    },
  },
  {
    // A promise dropped in the package would come back to it as an unhandled rejection.
    files: ['js/**/*.ts'],
    languageOptions: { parserOptions: { projectService: true } },
    rules: { '@typescript-eslint/no-floating-promises': 'error' },
  },
  mayNotImport(
    'js/**/*.ts',
    '/lazy-chunk/|/core/(derived/)?capture',
    'That would pull the capture chunk into the first load. Only backlog.ts reaches it, by import().',
    true,
  ),
  mayNotImport(
    'js/capture/lazy-chunk/*.ts',
    '^vue$|/(boundary|lazy|router|scheduler|task)/|own-requests|retryable-import|/link',
    'The chunk is built into one file, with its own copy of all that it imports. Lend it the rest, in lent.ts.',
    true,
  ),
  mayNotImport('js/shared/*.ts', '^\\.\\./(?!core/generated/)', 'Features import js/shared, and never the other way.'),
  {
    ...mayNotImport('scripts/**/*.mjs', '^(?!node:|\\.)', 'A new machine loads this before it installs any package.'),
    ignores: ['scripts/size.mjs', 'scripts/lib/chromium.mjs'],
  },
  // Nuxt takes routes and layouts from file names.
  { files: ['tests/consumers/nuxt*/**/{pages,layouts}/**'], rules: { 'vue/multi-word-component-names': 'off' } },
  // Nuxt imports these by itself, and the type check there finds any that it does not.
  { files: ['tests/consumers/{nuxt/module,nuxt-compared}/**'], rules: { 'no-undef': 'off' } },
)
