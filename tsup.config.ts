import { readdirSync } from 'node:fs'
import type { Options } from 'tsup'
import { preset } from './shared/tsup.config.ts'

// The root package bundles the workspace from source, so npm can build it from a git URL without pnpm.
// scripts/build.js runs this, and decides where it goes and whether types are needed.
const entry = readdirSync('src').map((file) => `src/${file}`)
const library = entry.filter((file) => !['src/cli.ts', 'src/server-worker.ts'].includes(file))
const root: Options = { ...preset, dts: false, clean: false }

// tsup's own --dts flag would override `dts` in all three builds, and the last would then overwrite the others.
export default ({ env }: Options): Options[] => [
  { ...root, entry, format: 'esm' },
  // The shims give CommonJS an `import.meta.url`, by which the server finds its worker and its page.
  { ...root, entry: library, format: 'cjs', shims: true },
  ...(env?.TYPES ? [{ ...root, entry: library, dts: { only: true } }] : []),
]
