import type { Command } from 'commander'
import { optionsFrom } from '../flags/flag'
import { READER_FLAGS } from '../flags/reader-flags'
import { openOutput } from '../output/output-file'
import { readWorkbook } from '../read-workbook'
import { Reporter } from '../reporter'

export async function printSheetNames(input: string, path: string | undefined, command: Command): Promise<void> {
  const output = await openOutput(path)
  const reporter = new Reporter(input, READER_FLAGS)
  const { sheets, close } = await readWorkbook(input, optionsFrom(command, READER_FLAGS), reporter)
  close()
  // One name a line, even if a name holds a line break.
  const lineOf = (name: string) => `${name.replaceAll('\r', '\\r').replaceAll('\n', '\\n')}\n`
  await output.write([sheets.map(({ name }) => lineOf(name)).join('')])
}
