// The streaming tokenizer by itself, for readers of formats that are built on XML.
export { XmlAttributes, type XmlHandler } from './syntax/handler'
export { localName } from './syntax/names'
export { Namespaces } from './syntax/namespaces'
export { XmlScanner } from './syntax/scanner'
