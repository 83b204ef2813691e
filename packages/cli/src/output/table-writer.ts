import { extname } from 'node:path'
import { type Sheet, SheetliftError } from '@sheetlift/core'
import { type OutputFormat, outputFormatNamed, type WriterOptions, writeChunks } from '@sheetlift/writers'
import type { Command } from 'commander'
import { flagName, flagsGiven, optionsFrom } from '../flags/flag'
import { PICKING_FLAGS } from '../flags/picking-flags'
import { READER_FLAGS } from '../flags/reader-flags'
import { rethrowInFlagWords } from '../flags/wording'
import { FORMAT_WORDS, WRITER_FLAGS } from '../flags/writer-flags'
import { printWarning } from '../terminal/output'
import type { Chunk } from './chunks'

export type TableWriter = (sheets: Sheet[], onWarning: WriterOptions['onWarning']) => Iterable<Chunk>

export function formatOfTo(to: string): OutputFormat {
  const format = outputFormatNamed(to)
  if (format) return format
  throw new SheetliftError('invalid_option', `--to must be ${FORMAT_WORDS}, not "${to}".`)
}

/** As in madato, `-o yaml` names a format and not a file. */
export const formatOfBareName = (output = ''): OutputFormat | undefined =>
  /^[a-z]+$/i.test(output) ? outputFormatNamed(output) : undefined

/** The format of a file's extension. One that names no format gets `fallback`, with a warning that ends in `advice`. */
export function formatOfPath(path: string, fallback: OutputFormat, advice = 'Choose a format with --to'): OutputFormat {
  const extension = extname(path)
  const format = outputFormatNamed(extension)
  if (!format && extension) {
    const name = fallback === 'md' ? 'Markdown' : fallback.toUpperCase()
    printWarning(`${extension} cannot be written, so ${path} gets ${name}. ${advice}: ${FORMAT_WORDS}.`)
  }
  return format ?? fallback
}

/** The writer of a format, set up by the command's writer flags. */
export function tableWriter(format: OutputFormat, command: Command): TableWriter {
  const flags = WRITER_FLAGS.filter(({ formats }) => formats.includes(format))
  for (const flag of flagsGiven(command, WRITER_FLAGS)) {
    if (!flags.includes(flag)) printWarning(`${flagName(flag)} has no effect on ${format} output.`)
  }
  const options = optionsFrom<WriterOptions>(command, flags)
  const { dynamicTyping } = optionsFrom<WriterOptions>(command, READER_FLAGS)
  return (sheets, onWarning) => {
    try {
      return writeChunks(format, sheets, { ...options, dynamicTyping, onWarning })
    } catch (cause) {
      // Reworded here, since a reader may have an option of the same name.
      return rethrowInFlagWords(cause, [...flags, ...PICKING_FLAGS])
    }
  }
}
