import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import { expect, inject, test } from 'vitest'
import { generatedFolder } from '../../scripts/lib/cores.mjs'
import { root } from '../../scripts/lib/shell.mjs'
import { execute } from '../support/processes.js'

const check = (tool, ...args) => execute(join(root, 'node_modules', '.bin', tool), args)

test('publint passes', async () => {
  expect(await check('publint', 'run', '--strict', inject('tarball'))).toContain('All good')
})

test('are-the-types-wrong passes', async () => {
  expect(await check('attw', '--profile', 'esm-only', '--no-definitely-typed', inject('tarball'))).toContain(
    'vue-ballast/router',
  )
})

test("no builder's folder or registry is named in the cores", () => {
  const naming = (file) =>
    /\/(home|root|Users|usr|work|tmp)\/|\.cargo|\.rustup|index\.crates/.test(
      // Two of the places where redaction looks for home folders, which lie end to end.
      readFileSync(join(generatedFolder, file), 'latin1').replace('/usr/mnt/c', ''),
    )
  expect(readdirSync(generatedFolder).filter(naming)).toEqual([])
})

test('the exports are the ones promised, and each has TSDoc', async () => {
  const entries = {
    'vue-ballast': join(root, 'dist/index.d.ts'),
    'vue-ballast/jobs': join(root, 'dist/jobs/index.d.ts'),
    'vue-ballast/node': join(root, 'dist/node/index.d.ts'),
    'vue-ballast/nuxt': join(root, 'dist/nuxt/module.d.ts'),
    'vue-ballast/router': join(root, 'dist/router/index.d.ts'),
  }
  const program = ts.createProgram(Object.values(entries), { module: ts.ModuleKind.NodeNext, types: [] })
  const checker = program.getTypeChecker()
  const lines = Object.entries(entries).flatMap(([entry, file]) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file))).map((alias) => {
      const symbol = alias.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(alias) : alias
      expect(symbol.getDocumentationComment(checker), alias.name).not.toEqual([])
      return `${entry} ${symbol.flags & ts.SymbolFlags.Value ? '' : 'type '}${alias.name}\n`
    }),
  )
  await expect(lines.sort().join('')).toMatchFileSnapshot('exports.txt')
})
