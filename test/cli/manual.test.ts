import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { CONVERSIONS } from '../../packages/cli/src/conversions/catalogue'
import { flagName } from '../../packages/cli/src/flags/flag'
import { PICKING_FLAGS } from '../../packages/cli/src/flags/picking-flags'
import { READER_FLAGS } from '../../packages/cli/src/flags/reader-flags'
import { WRITER_FLAGS } from '../../packages/cli/src/flags/writer-flags'
import { root } from './command'

const page = readFileSync(join(root, 'docs/command-line.md'), 'utf8')

test('the page names every command and flag', () => {
  const flags = [...READER_FLAGS, ...PICKING_FLAGS, ...WRITER_FLAGS, ...CONVERSIONS.flatMap(({ flags }) => flags)]
  const words = new Set(page.match(/[\w-]+/g))
  const names = [...flags.map(flagName), ...CONVERSIONS.map(({ name }) => name)]
  expect(names.filter((name) => !words.has(name))).toEqual([])
})
