import { readdirSync } from 'node:fs'
import { preset } from './shared/tsup.config.ts'

// The root package bundles the workspace from source, so npm can build it from a git URL without pnpm.
export default { ...preset, entry: readdirSync('src').map((file) => `src/${file}`) }
