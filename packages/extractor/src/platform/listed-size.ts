import type { Platform } from './client'
import { deliveryError } from './errors'
import type { RetryOptions } from './retry'

/** Enough to double up to any size and halve back down. */
const MAX_PAGES = 64

/**
 * How many records a sheet holds, found by where its list ends. The platform caches its counts, so they cannot tell.
 * One page of a few records confirms a `likely` size. `action` completes "Could not …".
 */
export async function listedSize(
  platform: Platform,
  action: string,
  sheetId: string,
  likely: number[],
  retry?: RetryOptions,
): Promise<number> {
  let least = 0
  let most = Number.POSITIVE_INFINITY
  for (let pages = 0; pages < MAX_PAGES; pages++) {
    const halfway = Number.isFinite(most) ? Math.floor((least + most) / 2) : least * 2
    const page = pageAround(likely.find((size) => least <= size && size <= most) ?? halfway)
    const { records } = await platform.call(action, (api, options) => api.records.get(sheetId, page, options), retry)
    if (!Array.isArray(records) || records.length > page.pageSize) break
    const end = (page.pageNumber - 1) * page.pageSize + records.length
    if (records.length > 0) least = Math.max(least, end)
    if (records.length < page.pageSize) most = Math.min(most, end)
    if (least >= most) return least
  }
  throw deliveryError(action, 'the platform did not list them page by page')
}

/** The smallest page that would hold both the last of `size` records and one more. */
function pageAround(size: number): { pageSize: number; pageNumber: number } {
  let pageSize = 2
  while (size > 0 && size % pageSize === 0) pageSize++
  return { pageSize, pageNumber: Math.floor(size / pageSize) + 1 }
}
