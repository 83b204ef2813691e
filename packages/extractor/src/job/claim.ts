import type { Flatfile } from '@flatfile/api'
import { deliveryError } from '../platform/errors'
import { backoff, sleep } from '../platform/retry'
import type { Rival } from '../workbook/file-workbooks'
import type { Run } from './context'
import { watchJob } from './status'

const MAX_ROUNDS = 20

/**
 * Creates the one workbook of the file, or gives `undefined` when another run has delivered it.
 *
 * The platform has no lock, so a run creates its workbook, looks for others, and withdraws if it sees any.
 * Of two runs, the one that looks last sees both workbooks: they cannot both go on.
 */
export async function claimWorkbook(run: Run, sheets: Flatfile.SheetConfig[]): Promise<Flatfile.Workbook | undefined> {
  const { platform, progress, workbooks } = run
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const rivals = await workbooks.rivals()
    if (await workbooks.deliveredBy(rivals)) return undefined
    if (rivals.length > 0) {
      await waitFor(run, rivals[0])
      continue
    }
    if (round > 0) await progress.throwIfStopped()
    await progress.enter('createWorkbook')
    const workbook = await workbooks.create(sheets, run.environmentId)
    if ((await workbooks.rivals()).length === 0) return workbook
    await workbooks.discard()
    await sleep(backoff(platform.settings, round), progress.signal)
  }
  throw deliveryError('create the workbook', 'other listeners keep making one for the same file')
}

async function waitFor({ platform, jobId, progress, workbooks }: Run, rival: Rival): Promise<void> {
  // Our own acks would pass for the rival's signs of life.
  if (rival.jobId === jobId) await progress.pause()
  const isClear = async () => {
    // The rival may in turn be waiting on a workbook of ours whose creation landed late.
    await workbooks.discard()
    const rivals = await workbooks.rivals()
    return !rivals.some(({ workbookId }) => workbookId === rival.workbookId) || workbooks.deliveredBy(rivals)
  }
  const end = await watchJob(platform, rival.jobId, { signal: progress.signal, isClear })
  if (end !== 'clear' && !(await workbooks.deliveredBy([rival]))) await workbooks.delete(rival.workbookId)
}
