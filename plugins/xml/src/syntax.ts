// The streaming tokenizer by itself, and the cell rules of Excel's XML, for the readers of other workbooks.
export { localName } from '@sheetlift/core'
export { LONGEST_FORMULA, linkText } from './cells/link-formula'
export { LONGEST_FORMAT, padToMask, type ZeroMask, zeroMask } from './cells/zero-mask'
export { XmlAttributes, type XmlHandler } from './syntax/handler'
export { Namespaces } from './syntax/namespaces'
export { XmlScanner } from './syntax/scanner'
