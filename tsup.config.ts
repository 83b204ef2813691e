import { readdirSync } from 'node:fs'
import type { Options } from 'tsup'
import { commonJs, esm, types } from './shared/tsup.config.ts'

// The root package bundles the workspace from source, so npm can build it from a git URL without pnpm.
// scripts/build.js runs this, and decides where it goes and whether types are needed.
const entry = readdirSync('src').map((file) => `src/${file}`)
const library = entry.filter((file) => !['src/cli.ts', 'src/server-worker.ts'].includes(file))

// tsup's own --dts flag would override `dts` in every build, and the last would then overwrite the others.
export default ({ env }: Options): Options[] => [
  { ...esm, entry },
  { ...commonJs, entry: library.filter((file) => file !== 'src/server.ts') },
  // The shims give CommonJS an `import.meta.url`, by which the server finds its worker and its page.
  { ...commonJs, entry: ['src/server.ts'], shims: true },
  ...(env?.TYPES ? [{ ...types, entry: library }] : []),
]
