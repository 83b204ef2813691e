import { convertDocument } from './convert-document'
import { importCalls } from './import/calls'
import { isSavedImport } from './import/saved'
import { draftTemplate, readTemplate } from './import/template'
import { saveImport, writeImport } from './import/write'
import { previewDocument } from './preview-document'
import { writeSheets } from './write-sheets'

/** All that the page can ask of the worker. Each is `(args, job) => result`; `useCall` takes its types from here. */
export const pageCalls = {
  ...importCalls,
  writeSheets,
  convertDocument,
  previewDocument,
  readTemplate,
  draftTemplate,
  isSavedImport,
  writeImport,
  saveImport,
}

export type Calls = typeof pageCalls
