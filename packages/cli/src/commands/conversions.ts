import type { Command } from 'commander'
import { CONVERSIONS } from '../conversions/catalogue'
import { addFlags } from '../flags/flag'
import { path } from '../flags/values'
import { inputOf } from '../input'

export function addConversions(program: Command): void {
  for (const conversion of CONVERSIONS) {
    const { name, summary, flags } = conversion
    const [from, to, exampleFlags] = conversion.example
    const command = program
      .command(name)
      .helpGroup('Document conversions:')
      .summary(summary)
      .description(`${summary[0].toUpperCase()}${summary.slice(1)}. The whole document is held in memory.`)
      .argument('[file]', 'the file to read; - is standard input')
      .option('-o, --output <file>', 'write this file', path)
      .addHelpText(
        'after',
        `\nExamples:\n  sheetlift ${name} ${from} -o ${to}\n  cat ${from} | sheetlift ${name} ${exampleFlags}`,
      )
      .action(async (file: string | undefined, { output }: { output?: string }) => {
        const input = await inputOf(file, command)
        const { convertFile } = await import('../conversions/convert-file')
        await convertFile(conversion, input, output, command)
      })
    addFlags(command, 'Options:', flags)
  }
}
