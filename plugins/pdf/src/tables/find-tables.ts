import type { Page } from '../page/model'
import type { PageTable } from './model'

export type { PageTable } from './model'

/** The page's tables, in reading order. */
export function findTables(_page: Page): PageTable[] {
  return []
}
