import { readFile } from 'node:fs/promises'
import { buffer } from 'node:stream/consumers'
import * as conversions from '@sheetlift/convert'
import type { Command } from 'commander'
import { optionsFrom } from '../flags/flag'
import { cannotRead, STDIN } from '../input'
import { openOutput } from '../output/output-file'
import { Reporter } from '../reporter'
import type { ConversionCommand } from './catalogue'

export async function convertFile(
  { convert, flags }: ConversionCommand,
  input: string,
  path: string | undefined,
  command: Command,
): Promise<void> {
  const output = await openOutput(path)
  const { onWarning, rethrow } = new Reporter(input, flags)
  const options = { ...optionsFrom(command, flags), onWarning }
  const { content } = await readWhole(input)
    // biome-ignore lint/performance/noDynamicNamespaceImportAccess: every conversion has a command
    .then((bytes) => conversions[convert](bytes, options))
    .catch(rethrow)
  await output.write(content === '' || content.endsWith('\n') ? [content] : [content, '\n'])
}

function readWhole(input: string): Promise<Uint8Array> {
  return (input === STDIN ? buffer(process.stdin) : readFile(input)).catch((cause) => {
    throw cannotRead(cause)
  })
}
