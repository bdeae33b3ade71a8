// Packs the package once, into a folder outside the checkout, where nothing of ours can be found by accident.
import { mkdtempSync, readdirSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { root } from '../../scripts/lib/shell.mjs'
import { execute } from '../support/processes.js'

export default async function pack({ provide }) {
  const folder = mkdtempSync(join(tmpdir(), 'vue-ballast-'))
  await execute('npm', ['pack', '--pack-destination', folder], { cwd: root })
  provide('workspace', folder)
  provide('tarball', join(folder, readdirSync(folder)[0]))
  return () => rmSync(folder, { recursive: true })
}
