import { mkdirSync, readdirSync, rmSync } from 'node:fs'
import { basename } from 'node:path'
import type { Options } from 'tsup'
import { skipIndexes } from './shared/skip-indexes.ts'
import { commonJs, esm, types } from './shared/tsup.config.ts'

// The root package bundles the workspace from source, so npm can build it from a git URL without pnpm.
const entry = readdirSync('src').map((file) => `src/${file}`)
const library = entry.filter((file) => !['src/cli.ts', 'src/server-worker.ts'].includes(file))

/** Several tasks write to dist/ side by side, so each removes only its own kind of file. */
function removeFromDist(isStale: (file: string) => boolean): void {
  mkdirSync('dist', { recursive: true })
  for (const file of readdirSync('dist').filter(isStale)) rmSync(`dist/${file}`)
}

const removeOldChunks: NonNullable<Options['esbuildPlugins']>[number] = {
  name: 'remove-old-chunks',
  setup: (build) =>
    build.onEnd(({ errors, outputFiles = [] }) => {
      const current = outputFiles.map(({ path }) => basename(path))
      if (errors.length === 0)
        removeFromDist((file) => /(\.js|-[A-Z\d]{8}\.cjs)$/.test(file) && !current.includes(file))
    }),
}

// tsup's own --dts flag would override `dts` in every build, and the last would then overwrite the others.
export default ({ env }: Options): Options[] => {
  if (env?.TYPES) {
    removeFromDist((file) => /\.d\.c?ts$/.test(file))
    // Vite builds the embed's code. Its types are made here, so that it shares them with the importer.
    const named = Object.fromEntries(library.map((file) => [basename(file, '.ts'), file]))
    return [{ ...types, entry: { ...named, embed: 'packages/web/src/embed/index.ts' } }]
  }
  return [
    {
      ...esm,
      entry,
      // `flatfile deploy` does not minify. Names and lines stay, so that a stack trace can be read.
      minifySyntax: true,
      esbuildPlugins: [
        ...(esm.esbuildPlugins ?? []),
        skipIndexes('core', 'extractor', 'spool', 'zip'),
        removeOldChunks,
      ],
    },
    { ...commonJs, entry: library.filter((file) => file !== 'src/server.ts') },
    // The shims give CommonJS an `import.meta.url`, by which the server finds its worker and its page.
    { ...commonJs, entry: ['src/server.ts'], shims: true },
  ]
}
