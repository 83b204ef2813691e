import type { Command } from 'commander'
import { addFlags, type Flag } from './flag'
import { count, delimiter, filled, json, oneOf, positive, rowOrRange } from './values'

export const ENCODING: Flag = { usage: '--encoding <label>', help: 'such as windows-1252 (default: detected)' }

export const DELIMITER: Flag = {
  usage: '-d, --delimiter <text>',
  help: 'what stands between the fields read; "tab" is a tab (default: detected)',
  parse: delimiter,
}

export const ESCAPE: Flag = { usage: '--escape <character>', help: 'with a backslash, \\" is a quote' }

export const LIMIT_FLAGS: Flag[] = [
  { usage: '--max-columns <count>', help: 'columns in a sheet', parse: positive },
  { usage: '--max-cell-length <count>', help: 'characters in a cell or tag', parse: positive },
  { usage: '--max-nesting <count>', help: 'levels of nesting', parse: positive },
  { usage: '--max-sheets <count>', help: 'sheets in a file', parse: positive },
  { usage: '--max-added-cells <count>', help: 'cells that spans, repeats and padding add', parse: count },
  { usage: '--max-entity-expansion <count>', help: 'characters that XML entities expand to', parse: count },
  { usage: '--max-file-size <bytes>', help: 'size of a file of a format that loads whole', parse: positive },
]

/** One treatment for merges of every shape, or the option itself. */
function mergedCells(text: string): unknown {
  if (text.trimStart().startsWith('{')) return json(text)
  const all = { treatment: oneOf('applyToAll', 'applyToTopLeft', 'coalesce', 'concatenate')(text) }
  return { acrossColumns: all, acrossRows: all, acrossRanges: all }
}

const GROUPS: Record<string, Flag[]> = {
  'Reading any format:': [
    { usage: '-t, --type <format>', option: 'format', help: 'such as html, xml, csv or xlsx (default: detected)' },
    { usage: '--file-name <name>', help: 'read the input as if it had this name', parse: filled },
    ENCODING,
    { usage: '--header <rows>', help: "the header's row from 1, or rows such as 2-3", parse: rowOrRange },
    { usage: '--no-header', help: 'every row is data' },
    { usage: '--header-selection', option: 'headerSelectionEnabled', help: "read as for Flatfile's header selection" },
    { usage: '--skip-footer <count>', help: 'leave out rows at the end', parse: count },
    { usage: '--dynamic-typing', help: 'make numbers and booleans of text that prints back the same' },
    { usage: '--typed-column <name>', option: 'dynamicTyping', help: 'the same for one column', repeatable: true },
    { usage: '--debug', help: 'log the encoding, sheets and warnings' },
  ],
  'Reading HTML:': [
    { usage: '--table-id <id>', help: 'only the table with this id', parse: filled, repeatable: true },
    { usage: '--table-class <name>', help: 'only tables with this class', parse: filled, repeatable: true },
    { usage: '--table-index <number>', help: 'only this table, from 1', parse: positive, repeatable: true },
    { usage: '--max-depth <count>', help: 'how deep a nested table may be and make a sheet', parse: positive },
    { usage: '--no-handle-colspan', help: 'leave the other columns of a span blank' },
    { usage: '--no-handle-rowspan', help: 'leave the other rows of a span blank' },
    { usage: '--include-hidden', help: 'keep hidden rows, cells and text' },
    { usage: '--links', help: 'add columns with the targets of links' },
    { usage: '--keep-markup', help: "give each cell's inner HTML" },
  ],
  'Reading XML, JSON and YAML:': [
    { usage: '--record-path <path>', help: 'where the records are (default: detected)' },
    { usage: '--separator <text>', help: 'joins nested names (default: / in XML, else .)' },
    { usage: '--attribute-prefix <text>', help: "XML: stands before an attribute's name (default: #)" },
    { usage: '--include-ancestors', help: 'XML: add the values of the elements around each record' },
    {
      usage: '--repeated <style>',
      help: 'XML: numbered, indexed or join',
      parse: oneOf('numbered', 'indexed', 'join'),
    },
    { usage: '--strip-namespaces', help: 'XML: drop the prefixes of names' },
    { usage: '--key-attribute <name>', help: 'XML: name columns after this attribute' },
    { usage: '--file-ext <extension>', help: 'JSON: jsonl reads one record a line' },
  ],
  'Reading delimited text:': [
    DELIMITER,
    { usage: '--guess-delimiters <text>', help: 'a delimiter to detect', parse: delimiter, repeatable: true },
    ESCAPE,
    { usage: '--no-skip-empty-lines', help: 'keep blank rows, in workbooks too' },
    { usage: '--header-detection-options <json>', help: "Flatfile's option, in workbooks too", parse: json },
  ],
  'Reading workbooks:': [
    { usage: '--formatted', help: 'give what each cell displays' },
    { usage: '--raw-values', option: 'raw', help: 'give numbers and booleans their own types' },
    { usage: '--raw-numbers', help: 'give numbers as numbers, also with --formatted' },
    { usage: '--date-nf <format>', option: 'dateNF', help: 'an Excel date format such as dd/mm/yyyy' },
    {
      usage: '--merged-cell-options <treatment>',
      help: 'applyToAll, applyToTopLeft, coalesce, concatenate, or the option as JSON',
      parse: mergedCells,
    },
    { usage: '--cascade-row-values', help: 'fill a blank cell from the one above' },
    { usage: '--cascade-header-values', help: 'fill a blank header cell from the one at its left' },
  ],
  'Reading Markdown:': [
    { usage: '--max-tables <count>', help: 'read only the first tables', parse: count },
    { usage: '--error-handling <mode>', help: 'strict or lenient', parse: oneOf('strict', 'lenient') },
  ],
  'Limits:': [
    ...LIMIT_FLAGS,
    { usage: '--max-unzipped-size <bytes>', help: 'size that a workbook inflates to', parse: positive },
  ],
}

/** A flag for each option of any reader that is plain data. */
export const READER_FLAGS: Flag[] = Object.values(GROUPS).flat()

export function addReaderFlags(command: Command): void {
  for (const [heading, flags] of Object.entries(GROUPS)) addFlags(command, heading, flags)
}
