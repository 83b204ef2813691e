import type { Draft } from '@sheetlift/core'
import type { XmlHandler } from '../syntax/handler'

/** A kind of XML document that holds tables in its own way. It is given names without prefixes. */
export interface Dialect extends XmlHandler {
  finish(): Draft[]
}
