import { SheetliftError, say, setting } from '@sheetlift/core'
import { hex } from '../hex'
import { plainRecord } from '../result-sheets'
import { checkState, type ImportState } from '../state'
import { slugOf } from '../template/types'
import { checkSubmitOptions, type SubmitOptions } from './options'
import { post } from './post'

export interface Delivery {
  /** How many batches there are in all. */
  batches: number
  /** The `batch.index` of each batch that the webhook accepted. */
  delivered: number[]
  /** How many records those held. */
  sent: number
  /** The `rowId` of each invalid row that was left out. */
  skipped: number[]
}

/** What `submitImport` throws when a batch is not accepted. Its `code` is `delivery_failed`. */
export type DeliveryError = SheetliftError & Delivery

const bytesOf = (text: string) => new TextEncoder().encode(text)

/**
 * Posts the records to a webhook, batch by batch and in order.
 *
 * @example
 * await submitImport(state, { url: 'https://example.com/imports', secret: process.env.WEBHOOK_SECRET })
 */
export async function submitImport(state: ImportState, given: SubmitOptions): Promise<Delivery> {
  checkState(state)
  const options = checkSubmitOptions(given)
  const { batchSize = 1000, onInvalid = 'reject' } = options
  const { importId, template, fileName, user, counts, keys } = state
  const valid = state.records.filter((record) => record.valid)
  const skipped = state.records.filter((record) => !record.valid).map(({ rowId }) => rowId)
  if (skipped.length > 0 && (onInvalid === 'reject' || valid.length === 0)) {
    const problem = `${skipped.length} of ${counts.total} rows ${skipped.length === 1 ? 'is' : 'are'} invalid`
    const advice =
      valid.length > 0
        ? say` To send the valid ones, set ${setting('onInvalid', 'skip', 'the onInvalid option to "skip"')}.`
        : ''
    throw new SheetliftError('invalid_input', say`Nothing was sent, because ${problem}.${advice}`)
  }

  const size = Math.min(batchSize, valid.length)
  const delivery: Delivery = { batches: Math.ceil(valid.length / size), delivered: [], sent: 0, skipped }
  const envelope = { event: 'import.submitted', importId, template: slugOf(template), fileName, user, counts }
  for (let index = 0; index < delivery.batches; index++) {
    const records = valid.slice(index * size, (index + 1) * size).map((record) => plainRecord(record, keys))
    const body = JSON.stringify({ ...envelope, batch: { index, count: delivery.batches }, records })
    const reason = await post(body, await headersFor(body, options), options)
    if (reason) throw deliveryError(reason, delivery)
    delivery.delivered.push(index)
    delivery.sent += records.length
  }
  return delivery
}

async function headersFor(body: string, { headers: given, secret }: SubmitOptions): Promise<Headers> {
  const bytes = bytesOf(body)
  const headers = new Headers(given)
  headers.set('Content-Type', 'application/json')
  // From the body, which names the import and the batch: the same when it is sent again, but new after a correction.
  headers.set('Idempotency-Key', hex(await crypto.subtle.digest('SHA-256', bytes)))
  if (secret !== undefined) {
    const key = await crypto.subtle.importKey('raw', bytesOf(secret), { name: 'HMAC', hash: 'SHA-256' }, false, [
      'sign',
    ])
    headers.set('X-Sheetlift-Signature', `sha256=${hex(await crypto.subtle.sign('HMAC', key, bytes))}`)
  }
  return headers
}

function deliveryError(reason: string, delivery: Delivery): DeliveryError {
  const { length } = delivery.delivered
  const which = length === 1 ? 'Batch 1' : `Batches 1 to ${length}`
  const arrived =
    length === 0 ? 'No batch is known to have arrived' : `${which} arrived (${delivery.sent} of the records)`
  const message = `Batch ${length + 1} of ${delivery.batches} was not delivered: ${reason}. ${arrived}.`
  return Object.assign(new SheetliftError('delivery_failed', message), delivery)
}
