import { readFile } from 'node:fs/promises'
import { SheetView, sheetQuestions } from '@sheetlift/agent/sheets'
import * as conversions from '@sheetlift/convert'
import type { Warning } from '@sheetlift/core'
import { anyFormat } from '@sheetlift/formats'
import {
  addTo,
  allowedOptions,
  INSPECTING,
  inspectFile,
  isWithheld,
  openSheets,
  WRITING,
  writeTables,
} from '@sheetlift/server/requests'
import { spoolStream } from '@sheetlift/spool'
import { OUTPUT_FORMATS, type OutputFormat } from '@sheetlift/writers'
import * as z from 'zod'
import { CONVERSIONS } from '../conversions/catalogue'
import { type Flag, optionName } from '../flags/flag'
import type { AllowedFile } from './folders'
import { base64Page, PAGE_SIZE, type Page, textPage } from './pages'

const MOST_ROWS = 200
/** A document converts in memory, and its tree takes many times its size. */
const LARGEST_DOCUMENT = 5 * 1024 * 1024

interface Request {
  file: AllowedFile
  options?: object
  signal: AbortSignal
}

/** A tool reads a file once, and then answers any number of calls from the result. */
export interface FileTool<Args = object, Result extends { close(): void } = { close(): void }> {
  name: string
  description: string
  /** Beside those of every tool. */
  parameters: z.ZodRawShape
  optionsHelp: string
  /** Calls with the same file, options and key share a result. */
  key(args: Args): string
  read(request: Request, warnings: Warning[], args: Args): Promise<Result>
  page(result: Result, args: Args): Page
}

const tool = <Args extends object, Result extends { close(): void }>(definition: FileTool<Args, Result>): FileTool =>
  definition

const asInput = ({ file, ...rest }: Request) => ({ input: file.path, fileName: file.fileName, ...rest })

async function* once(text: string): AsyncGenerator<string> {
  yield text
}

const offset = z.int().min(0).default(0).describe('The nextOffset of the last answer')
const PAGED = 'A long result comes in pieces: pass nextOffset as offset, and join them.'
const AS_INSPECT = 'How to read the file: the options of inspect'

/** Where an option has no help, or one that holds only for its flag. */
const OWN_HELP: Record<string, string> = { sheet: 'only this sheet', delimiter: 'what stands between the fields' }

/** The help of a switch tells what turning its default around does. */
function optionLine(name: string): string {
  const { help, expected, default: byDefault } = anyFormat.rules?.[name] ?? {}
  return `${name} (${expected}): ${byDefault === true ? 'set false to ' : ''}${OWN_HELP[name] ?? help}`
}

const inspectTool = tool({
  name: 'inspect',
  description: `Tells how a file is read: its sheets, what their rows leave out, each choice that was made, and the options that read it otherwise. Use it when rows look wrong. ${PAGED}`,
  parameters: { offset },
  optionsHelp: Object.keys(INSPECTING).map(optionLine).join('\n'),
  key: () => 'inspect',
  read: async (request) => spoolStream(once(JSON.stringify(await inspectFile(asInput(request))))),
  page: (spool, { offset }: { offset: number }) => textPage(spool, offset),
})

const sheetTools = sheetQuestions(MOST_ROWS).map(({ answer, parameters, ...described }) =>
  tool({
    ...described,
    parameters: parameters.shape,
    optionsHelp: AS_INSPECT,
    key: () => 'sheets',
    async read(request, warnings) {
      const { sheets, close } = await openSheets(asInput(request), warnings)
      return { view: new SheetView(sheets, MOST_ROWS, PAGE_SIZE), close }
    },
    page: ({ view }, args) => ({ text: JSON.stringify(answer(view, args)) }),
  }),
)

const linesOf = (entries: [owner: string, names: string[]][]): string =>
  entries.flatMap(([owner, names]) => (names.length > 0 ? `${owner}: ${names.join(', ')}` : [])).join('\n')

const tableTool = tool({
  name: 'convertTable',
  description: `Gives the sheets of a file of any readable format in another format. xlsx comes as base64. ${PAGED}`,
  parameters: { to: z.enum(Object.keys(OUTPUT_FORMATS)).default('md'), offset },
  optionsHelp: `${AS_INSPECT}; sheet; columns, a list of names; filters, a list of NAME=REGEX. How to write it:\n${linesOf(
    Object.entries(WRITING).map(([format, options]) => [format, Object.keys(options)]),
  )}`,
  key: ({ to }: { to: OutputFormat; offset: number }) => to,
  read: (request, warnings, { to }) => spoolStream(writeTables(asInput(request), to, warnings), request.signal),
  page: (spool, { to, offset }) => (to === 'xlsx' ? base64Page : textPage)(spool, offset),
})

const optionNames = (flags: Flag[]): string[] => [...new Set(flags.map(optionName))].filter((name) => !isWithheld(name))

const documentTool = tool({
  name: 'convertDocument',
  description: `Converts a whole document, its prose included. ${PAGED}`,
  parameters: { conversion: z.enum(CONVERSIONS.map(({ name }) => name)), offset },
  optionsHelp: linesOf(CONVERSIONS.map(({ name, flags }) => [name, optionNames(flags)])),
  key: ({ conversion }: { conversion: string; offset: number }) => conversion,
  async read({ file, options }, warnings, { conversion }) {
    const [{ convert, flags }] = CONVERSIONS.filter(({ name }) => name === conversion)
    if (file.size > LARGEST_DOCUMENT) {
      throw new Error(
        `The file is over the limit of ${LARGEST_DOCUMENT} bytes for a document. Use convertTable for its tables, or run: sheetlift ${conversion}`,
      )
    }
    const allowed = { ...allowedOptions(options, optionNames(flags), warnings), onWarning: addTo(warnings) }
    // biome-ignore lint/performance/noDynamicNamespaceImportAccess: every conversion is offered
    return spoolStream(once(conversions[convert](await readFile(file.path), allowed).content))
  },
  page: (spool, { offset }) => textPage(spool, offset),
})

export const TOOLS: FileTool[] = [inspectTool, ...sheetTools, tableTool, documentTool]
