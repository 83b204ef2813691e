import type { Flatfile } from '@flatfile/api'
import { excerpt } from '@sheetlift/core'
import type { OutgoingSheet } from '../extraction'
import { deliveryError } from '../platform/errors'
import { backoff, sleep } from '../platform/retry'
import { type Pace, StartOver } from '../upload/sheet-writer'
import { upload } from '../upload/upload'
import { sheetSlugs } from '../workbook/keys'
import { claimWorkbook } from './claim'
import type { Entitlements, Run } from './context'
import { storeMetadata } from './metadata'

const DEFAULT_CHUNK_SIZE = 10_000
/** Bounds the memory that a batch of wide rows takes. */
const MAX_BATCH_BYTES = 8 * 1024 * 1024
/** Where faults keep coming, a long upload that started over at every doubt would never end. */
const CAUTIOUS_RESTARTS = 2

/** Leaves the file linked to one workbook that holds every row once. */
export async function deliver(run: Run, sheets: OutgoingSheet[], entitlements: Entitlements): Promise<void> {
  const { platform, progress, workbooks } = run
  const { settings } = platform
  const configs = sheetConfigs(sheets, entitlements)
  const pace: Pace = {
    maxRows: Math.min(
      settings.chunkSize ?? entitlements.pageSize ?? DEFAULT_CHUNK_SIZE,
      entitlements.pageSize ?? Number.POSITIVE_INFINITY,
    ),
    maxBytes: MAX_BATCH_BYTES,
    notBefore: 0,
    resendCutWrites: false,
    forgetSingleRows: false,
  }
  let ambiguousSizes = 0

  for (let restarts = 0; ; restarts++) {
    const workbook = await claimWorkbook(run, configs)
    if (!workbook) return
    const targets = withIds(sheets, configs, workbook)
    // Deleting a file deletes the workbook that it links to, so a run that is killed from here on leaves no orphan.
    await progress.during('addingRecords', workbooks.link(workbook.id))
    try {
      const filled = upload(platform, {
        sheets: targets,
        // With one write at a time, the sheet's size always tells which write it includes.
        parallel: restarts === 0 ? settings.parallel : 1,
        pace,
        signal: progress.signal,
        onProgress: (fraction) => progress.advance(fraction),
      })
      const described = storeMetadata(run, targets, entitlements)
      await Promise.allSettled([filled, described])
      await filled
      run.warnings = run.warnings.concat(await described)
      return await publish(run, workbook.id)
    } catch (error) {
      if (!(error instanceof StartOver)) throw error
      if (restarts >= settings.maxRetries) throw deliveryError('fill the workbook', error, restarts + 1)
      settings.log(`Starting over in a new workbook: ${error.message}.`)
      // A write that lands from now on finds no sheet.
      await workbooks.discard()
      // A batch may have timed out for its size.
      if (error.reason === 'timeout' && pace.maxRows > 1000) pace.maxRows = Math.ceil(pace.maxRows / 2)
      pace.resendCutWrites = restarts + 1 >= CAUTIOUS_RESTARTS
      if (error.reason === 'ambiguous size') ambiguousSizes++
      pace.forgetSingleRows = ambiguousSizes >= CAUTIOUS_RESTARTS
      await sleep(backoff(settings, restarts), progress.signal)
    }
  }
}

function sheetConfigs(sheets: OutgoingSheet[], { sourceEditor }: Entitlements): Flatfile.SheetConfig[] {
  const slugs = sheetSlugs(sheets.map(({ name }) => name))
  return sheets.map(({ name, fields }, index) => ({
    name,
    slug: slugs[index],
    fields: fields.map((field) => ({ ...field, type: 'string' })),
    allowAdditionalFields: sourceEditor,
  }))
}

/** The platform does not promise to list a workbook's sheets in the order given. */
function withIds(sheets: OutgoingSheet[], configs: Flatfile.SheetConfig[], workbook: Flatfile.Workbook) {
  const idsByName = new Map(workbook.sheets?.map(({ name, id }) => [name, id]))
  const idsBySlug = new Map(workbook.sheets?.map(({ slug, id }) => [slug, id]))
  return sheets.map((sheet, index) => {
    const id = idsBySlug.get(configs[index].slug ?? '') ?? idsByName.get(sheet.name)
    if (!id) throw deliveryError('create the workbook', `it came back without the sheet "${excerpt(sheet.name)}"`)
    return { ...sheet, id }
  })
}

async function publish({ platform, file, progress, workbooks }: Run, workbookId: string): Promise<void> {
  await workbooks.discard(workbookId)
  await progress.throwIfStopped()
  await platform.call('mark the file as complete', (api, options) =>
    api.files.update(file.id, { workbookId, status: 'complete' }, options),
  )
}
