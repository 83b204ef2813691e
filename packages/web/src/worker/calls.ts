import { convertDocument } from './convert-document'
import { previewDocument } from './preview-document'
import { readSheets } from './read-sheets'
import { pageOf } from './table-store'
import { writeSheets } from './write-sheets'

/** All that the page can ask of the worker. Each is `(args, job) => result`; `useCall` takes its types from here. */
export const calls = { readSheets, pageOf, writeSheets, convertDocument, previewDocument }

export type Calls = typeof calls
