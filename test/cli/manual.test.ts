import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, expect, test } from 'vitest'
import { CONVERSIONS } from '../../packages/cli/src/conversions/catalogue'
import { flagName } from '../../packages/cli/src/flags/flag'
import { PICKING_FLAGS } from '../../packages/cli/src/flags/picking-flags'
import { READER_FLAGS } from '../../packages/cli/src/flags/reader-flags'
import { WRITER_FLAGS } from '../../packages/cli/src/flags/writer-flags'
import { build, root, shell } from './command'

const page = readFileSync(join(root, 'docs/command-line.md'), 'utf8')
const transcripts = [...page.matchAll(/^\$ (.*)\n((?:(?!\$ |```).*\n)*)/gm)].map(([, line, shown]) => [line, shown])

beforeAll(() => build(), 300_000)

test.each(transcripts)('$ %s', async (line, shown) => {
  const { code, stdout } = await shell(`{ ${line}; } 2>&1`)
  expect([code, stdout.trimEnd()]).toEqual([0, shown.trimEnd()])
})

test('the page names every command and flag', () => {
  const flags = [...READER_FLAGS, ...PICKING_FLAGS, ...WRITER_FLAGS, ...CONVERSIONS.flatMap(({ flags }) => flags)]
  const words = new Set(page.match(/[\w-]+/g))
  const names = [...flags.map(flagName), ...CONVERSIONS.map(({ name }) => name)]
  expect(names.filter((name) => !words.has(name))).toEqual([])
})
