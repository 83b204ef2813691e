import { errorSheet, recordSheet } from '@sheetlift/importer/browser'
import { OUTPUT_FORMATS, type OutputFormat, writeChunks } from '@sheetlift/writers'
import type { Job } from '../protocol'
import { type Result, ResultBuilder } from '../result'
import { type ImportRequest, sessionFor } from './session'

export type ImportPart = 'all' | 'valid' | 'errors'

const HOLDS_LISTS: OutputFormat[] = ['json', 'jsonl', 'yaml']

export async function writeImport(
  { part, to, ...request }: ImportRequest & { part: ImportPart; to: OutputFormat },
  job: Job,
): Promise<Result> {
  const { state } = await sessionFor(request)
  const sheet =
    part === 'errors'
      ? errorSheet(state)
      : recordSheet(state, { validOnly: part === 'valid', joinLists: !HOLDS_LISTS.includes(to) })
  const result = new ResultBuilder()
  for (const chunk of writeChunks(to, [sheet], { onWarning: result.onWarning })) {
    result.add(chunk)
    await job.pause()
  }
  return result.finish(OUTPUT_FORMATS[to])
}

/** The library's own state, so that `updateRecord` and `submitImport` can go on from it. */
export async function saveImport(request: ImportRequest): Promise<Result> {
  const result = new ResultBuilder()
  result.add(JSON.stringify((await sessionFor(request)).state))
  return result.finish(OUTPUT_FORMATS.json)
}
