import { FORMAT_NAMES } from '@sheetlift/formats'
import * as z from 'zod'
import { inspectOptions } from '../requests/options'
import { inspectFile } from '../requests/tables'
import { warning } from './route'
import { uploadRoute } from './upload-route'

const text = z.string()
const options = z.looseObject({})

const choice = z.looseObject({
  rule: text,
  reason: text,
  alternatives: z.array(z.object({ effect: text, options })),
  pin: options.optional(),
  warning: text.optional(),
  sheet: text.optional(),
})
const notes = { choices: z.array(choice), warnings: z.array(warning) }

const sheet = z.looseObject({
  name: text,
  place: text.optional(),
  headers: z.array(text),
  rowCount: z.int(),
  metadata: z.looseObject({}).optional(),
  ...notes,
})

const inspection = z.looseObject({
  format: z.enum(FORMAT_NAMES),
  encoding: text.optional(),
  delimiter: text.optional(),
  ...notes,
  sheets: z.array(sheet),
  pin: options,
  unpinned: z.array(text),
})

export const inspectRoute = uploadRoute({
  summary: 'How a file is read, why, and which options read it otherwise',
  options: inspectOptions,
  response: inspection,
  reply: async (upload) => ({ pieces: [JSON.stringify(await inspectFile(upload))] }),
})
