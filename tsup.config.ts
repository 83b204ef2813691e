import { readdirSync } from 'node:fs'
import type { Options } from 'tsup'
import { preset } from './shared/tsup.config.ts'

// The root package bundles the workspace from source, so npm can build it from a git URL without pnpm.
// scripts/build.js runs this, and decides where it goes and whether types are needed.
const entry = readdirSync('src').map((file) => `src/${file}`)
const library = entry.filter((file) => file !== 'src/cli.ts')
const root: Options = { ...preset, dts: false, clean: false }

export default ({ dts }: Options): Options[] => [
  { ...root, entry, format: 'esm' },
  { ...root, entry: library, format: 'cjs' },
  ...(dts ? [{ ...root, entry: library, dts: { only: true } }] : []),
]
