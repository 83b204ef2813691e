// The streaming tokenizer by itself, for readers of formats that are built on XML.
export { localName } from '@sheetlift/core'
export { XmlAttributes, type XmlHandler } from './syntax/handler'
export { Namespaces } from './syntax/namespaces'
export { XmlScanner } from './syntax/scanner'
