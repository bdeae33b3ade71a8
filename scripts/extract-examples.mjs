// Writes each `ts` and `vue` block of the docs to a file, for `tests/types` to check.
import { mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { root, stop } from './lib/shell.mjs'

const folder = join(root, '.scratch', 'examples')
const docs = readdirSync(join(root, 'docs')).filter((file) => file.endsWith('.md'))

rmSync(folder, { recursive: true, force: true })
mkdirSync(folder, { recursive: true })
for (const page of ['README.md', ...docs.map((file) => `docs/${file}`)]) {
  const text = readFileSync(join(root, page), 'utf8')
  for (const { 1: language, 2: code = '', index } of text.matchAll(/^```(ts|vue)\r?\n(.*?)^```/gms)) {
    const line = text.slice(0, index).split('\n').length
    if (language === 'vue' && !code.includes('lang="ts"')) stop(`${page}:${line} needs lang="ts" to be checked.`)
    writeFileSync(join(folder, `${basename(page, '.md')}-line-${line}.${language}`), code)
  }
}
if (readdirSync(folder).length === 0) stop('No example was found in the docs.')
