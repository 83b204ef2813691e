import { convertDocument } from './convert-document'
import { fittingSheet, matchFields } from './import/match-fields'
import { reviewImport } from './import/review'
import { isSavedImport } from './import/saved'
import { draftTemplate, readTemplate } from './import/template'
import { saveImport, writeImport } from './import/write'
import { previewDocument } from './preview-document'
import { readSheets } from './read-sheets'
import { pageOf } from './table-store'
import { writeSheets } from './write-sheets'

/** All that the page can ask of the worker. Each is `(args, job) => result`; `useCall` takes its types from here. */
export const calls = {
  readSheets,
  pageOf,
  writeSheets,
  convertDocument,
  previewDocument,
  readTemplate,
  draftTemplate,
  fittingSheet,
  matchFields,
  isSavedImport,
  reviewImport,
  writeImport,
  saveImport,
}

export type Calls = typeof calls
