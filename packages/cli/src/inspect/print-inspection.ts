import type { Wording } from '@sheetlift/core'
import { inspectInWords } from '@sheetlift/formats'
import type { Command } from 'commander'
import { type Flag, optionsFrom } from '../flags/flag'
import { READER_FLAGS } from '../flags/reader-flags'
import { flagsFor, inFlagWords } from '../flags/wording'
import { STDIN } from '../input'
import { Reporter } from '../reporter'
import { print } from '../terminal/output'
import { showProgress } from '../terminal/progress'
import { clearStatus } from '../terminal/status-line'
import { printable, printableLines } from '../terminal/text'
import { type FlagsOf, reportOf } from './report'

export async function printInspection(
  input: string,
  command: Command,
  sheetFlags: Flag[],
  asJson: boolean,
): Promise<void> {
  const flags = [...READER_FLAGS, ...sheetFlags]
  const { label, rethrow } = new Reporter(input, flags)
  const onProgress = (fraction: number) => showProgress(label, 100 * fraction)
  const word: Wording | undefined = asJson ? undefined : (mention) => inFlagWords([mention], flags)
  const options = { ...optionsFrom<object>(command, flags), onProgress }
  const inspection = await inspectInWords(input === STDIN ? process.stdin : input, options, word)
    .finally(clearStatus)
    .catch(rethrow)
  // What JSON leaves unescaped can stand only in a string, where the same escape keeps its meaning.
  if (asJson) return print(`${printableLines(JSON.stringify(inspection, null, 2))}\n`)

  // A report gets pasted and logged.
  const { password, ...given } = optionsFrom<{ password?: string }>(command, READER_FLAGS)
  const flagsOf: FlagsOf = (changes) =>
    flagsFor({ ...given, ...changes }) ?? `no flag does; in code, set ${JSON.stringify(changes)}`
  await print(`${reportOf(label, inspection, flagsOf).map(printable).join('\n')}\n`)
}
