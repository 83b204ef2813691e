import { asSheet, checkOptions, is, type SheetCapture, type WorkbookCapture } from '@sheetlift/core'
import { checkValue, isRecord } from './checks'
import { SheetView, sheetQuestions } from './sheet-view'
import { Tool } from './tool'

export interface SheetToolsOptions {
  /** Rows in one result. Default: 50. */
  maxRows?: number
  /** Characters in one result, as JSON. A cell or a name gets a twentieth of them. Default: 20,000. */
  maxCharacters?: number
}

const isSheet = (value: unknown): value is SheetCapture =>
  isRecord(value) && Array.isArray(value.headers) && Array.isArray(value.data)
const aCapture = is.rule(
  'what extract() or a parser returns, or one sheet of it',
  (value) => isSheet(value) || (isRecord(value) && !(value instanceof Promise) && Object.values(value).every(isSheet)),
)

/**
 * `listSheets`, `readRows` and `findRows`, with which a model looks through a file a page at a time.
 *
 * @example
 * new Agent({ driver, tools: sheetTools(await extract('orders.xml')) })
 */
export function sheetTools(capture: WorkbookCapture | SheetCapture, options?: SheetToolsOptions): Tool[] {
  checkValue('The capture', capture, aCapture)
  const { maxRows = 50, maxCharacters = 20_000 } = checkOptions<SheetToolsOptions>(options, {
    maxRows: is.integer(1),
    maxCharacters: is.integer(2000),
  })
  const named = Object.entries<SheetCapture>(isSheet(capture) ? { Sheet1: capture } : capture)
  const view = new SheetView(
    named.map(([name, sheet]) => asSheet(name, sheet, () => null)),
    maxRows,
    maxCharacters,
  )
  return sheetQuestions(maxRows).map(
    ({ answer, ...described }) => new Tool({ ...described, executeFn: (args) => answer(view, args) }),
  )
}
