import type { Session } from '@sheetlift/importer/browser'
import type { Engine } from '../engine/engine'
import { type Answers, runsOf, standingRejections } from '../worker/import/answers'
import type { ImportRequest } from '../worker/import/session'
import { checkRejections } from './check-options'
import type { ImporterOptions, SubmittedRecord } from './options'

/** Hands the host the valid records that it has not accepted yet, and yields its answers so far after each batch. */
export async function* submitRecords(
  call: Engine['call'],
  request: ImportRequest,
  { onSubmit, batchSize }: ImporterOptions,
  session: Session,
): AsyncGenerator<Answers> {
  const records: SubmittedRecord[] = []
  let total = 0
  for (let count = 1; records.length < count; ) {
    const { value: part, failure } = await call('recordsToSubmit', { ...request, start: records.length })
    if (!part) throw new Error(failure?.message)
    for (const record of part.records) records.push(record)
    ;({ count, total } = part)
  }

  const { answers, corrections } = request
  let accepted = answers?.accepted ?? []
  let rejected = answers ? standingRejections(answers, corrections) : []
  while (records.length > 0) {
    const batch = records.splice(0, batchSize ?? records.length)
    const rowIds = new Set(batch.map(({ rowId }) => rowId))
    const rejections = checkRejections(await onSubmit(batch, { ...session }), rowIds).map((rejection) =>
      // The user could never mend a field that the template lacks.
      request.file?.template.fields.some(({ key }) => key === rejection.field)
        ? rejection
        : { ...rejection, field: undefined },
    )
    for (const { rowId } of rejections) rowIds.delete(rowId)
    accepted = accepted.concat(runsOf(rowIds))
    rejected = rejected.concat(rejections)
    yield { total, accepted, rejected, corrections: corrections.length }
  }
}
