import { mistakeInReading } from '../check-reading'
import { readSheets } from '../read-sheets'
import { pageOf } from '../table-store'
import { fittingSheet, matchFields } from './match-fields'
import { recordsToSubmit, reviewImport } from './review'

/** All that an embedded importer asks of its worker. */
export const importCalls = {
  readSheets,
  pageOf,
  fittingSheet,
  matchFields,
  reviewImport,
  recordsToSubmit,
  mistakeInReading,
}
