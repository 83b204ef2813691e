import type { OutputFormat } from '@sheetlift/writers'
import { InvalidArgumentError } from 'commander'
import type { Flag } from './flag'
import { choice, count, delimiter, json, oneOf } from './values'

export interface WriterFlag extends Flag {
  /** The writers that take the option. */
  formats: OutputFormat[]
}

/** Listed here too, so that parsing the arguments does not load the writers. */
export const FORMAT_WORDS = 'md, yaml, json, jsonl, csv, tsv, html, xml or xlsx'

const alignment = oneOf('none', 'left', 'center', 'right', 'auto')

/** `right`, `left,right` or `Price=right,Name=left`. JSON serves for a name that holds a comma. */
function align(text: string): unknown {
  if (/^\s*[[{]/.test(text)) return json(text)
  const items = text.split(',')
  if (!text.includes('=')) return items.length === 1 ? alignment(text) : items.map(alignment)
  const entryOf = (item: string) => {
    const split = item.lastIndexOf('=')
    if (split < 0) throw new InvalidArgumentError('Each item must be NAME=ALIGNMENT, or none of them.')
    return [item.slice(0, split), alignment(item.slice(split + 1))]
  }
  return Object.fromEntries(items.map(entryOf))
}

const forFormats = (formats: OutputFormat[], ...flags: Flag[]): WriterFlag[] =>
  flags.map((flag) => ({ ...flag, formats }))

const ALL_WRITER_FLAGS: WriterFlag[] = [
  ...forFormats(['md', 'csv', 'tsv', 'html', 'xml'], {
    usage: '--null-text <text>',
    help: 'what stands for a null or absent value',
  }),
  ...forFormats(['json', 'html'], { usage: '--indent <count>', help: 'spaces for each level', parse: count }),
  ...forFormats(
    ['md'],
    { usage: '--align <how>', help: 'left, center, right or auto; or left,right; or Price=right', parse: align },
    { usage: '--no-pad', help: 'do not even out the columns' },
    { usage: '--line-break <text>', help: 'what stands for a line break in a cell (default: <br>)' },
    { usage: '--escape-markdown', help: 'escape markup in cells' },
  ),
  ...forFormats(['csv'], {
    usage: '--out-delimiter <text>',
    option: 'delimiter',
    help: 'what stands between the fields written',
    parse: delimiter,
  }),
  ...forFormats(
    ['csv', 'tsv'],
    {
      usage: '--raw',
      option: 'escapeFormulas',
      value: false,
      help: "do not put ' before text that a spreadsheet would run",
    },
    { usage: '--field <name>', option: 'fields', help: 'write this column', repeatable: true },
    { usage: '--no-include-header', help: 'leave out the header line' },
    { usage: '--newline <kind>', help: 'lf, crlf or cr', parse: choice({ lf: '\n', crlf: '\r\n', cr: '\r' }) },
    { usage: '--bom', help: 'start with a byte-order mark, for Excel' },
  ),
  ...forFormats(['json'], { usage: '--lines', help: 'write JSON Lines' }),
  ...forFormats(
    ['html'],
    { usage: '--standalone', help: 'a whole page that sorts and pages' },
    { usage: '--page-size <count>', help: 'rows on each of its pages; 0 shows all', parse: count },
    { usage: '--caption <text>', help: "the table's caption" },
    { usage: '--scope', help: 'give header cells a scope' },
    { usage: '--no-scope', help: 'give them none' },
    { usage: '--row-header <name>', help: 'the column whose cells head their rows' },
    {
      usage: '--nested <how>',
      help: 'nested values: flatten, join, json, list or table',
      words: ['flatten', 'join', 'json', 'list', 'table'],
    },
  ),
  ...forFormats(
    ['xml'],
    { usage: '--root <name>', help: 'the outer element (default: rows)' },
    { usage: '--record <name>', help: "a row's element (default: row)" },
  ),
]

/** For a command that can write any format. */
export const WRITER_FLAGS: WriterFlag[] = ALL_WRITER_FLAGS.map((flag) => ({
  ...flag,
  help: `${flag.formats.join(', ')}: ${flag.help}`,
}))

export const writerFlagsFor = (format: OutputFormat): WriterFlag[] =>
  ALL_WRITER_FLAGS.filter(({ formats }) => formats.includes(format))
