// The table reader without the header rules, for code that makes something other than sheets of a page's tables.
export { DEFAULT_MAX_DEPTH } from './options'
export { htmlDeclaredEncoding, readTables, type TablePass } from './read-tables'
export { columnSpan, rowSpan, Slots } from './slots'
export { type Cell, type RichCell, type TableTarget, textOf } from './table-model'
