import { gridRules, limitRules, type Rule, type Shape } from '@sheetlift/core'
import { anyFormat, FORMATS } from '@sheetlift/formats/browser'
import type { Command } from 'commander'
import { addFlags, type Flag } from './flag'
import { count, delimiter, filled, json, oneOf, positive, rowOrRange } from './values'

/** One treatment for merges of every shape, or the option itself. */
function mergedCells(text: string): unknown {
  if (text.trimStart().startsWith('{')) return json(text)
  const all = { treatment: oneOf('applyToAll', 'applyToTopLeft', 'coalesce', 'concatenate')(text) }
  return { acrossColumns: all, acrossRows: all, acrossRanges: all }
}

function showRows(rows: unknown): string {
  const { from, to } = rows as { from: number; to: number }
  return typeof rows === 'object' ? `${from}-${to}` : String(rows)
}

const asDelimiter = { parse: delimiter, show: (value: unknown) => (value === '\t' ? 'tab' : undefined) }

/** Where an option's flags differ from the one that follows from its definition. */
const IRREGULAR: Record<string, Partial<Flag>[]> = {
  format: [{ usage: '-t, --type <format>' }],
  fileName: [{ parse: filled }],
  header: [
    { usage: '--header <rows>', parse: rowOrRange, show: showRows },
    { usage: '--no-header', help: 'every row is data' },
  ],
  tidy: [{ usage: '--tidy' }, { usage: '--no-tidy', help: 'read the file as it is written' }],
  headerSelectionEnabled: [{ usage: '--header-selection' }],
  dynamicTyping: [
    { usage: '--dynamic-typing', repeatable: false },
    { usage: '--typed-column <name>', help: 'the same for one column' },
  ],
  delimiter: [{ usage: '-d, --delimiter <text>', ...asDelimiter }],
  guessDelimiters: [asDelimiter],
  pages: [{ usage: '--pages <ranges>', parse: filled, repeatable: false }],
  raw: [{ usage: '--raw-values' }],
  mergedCellOptions: [{ usage: '--merged-cell-options <treatment>', parse: mergedCells }],
}

/** A flag takes its name, its parser and its help from the option's definition. A switch turns the default around. */
function regularFlag(name: string, { accepts, help = '', default: byDefault }: Rule, shape: Shape): Flag {
  const words = name.split(/(?<=[a-z])(?=[A-Z])/).map((word) => word.toLowerCase())
  const kinds = typeof shape === 'object' && 'either' in shape ? shape.either : [shape]
  const list = kinds.find((kind) => typeof kind === 'object' && 'listOf' in kind)
  const item = list?.listOf ?? kinds[0]
  const taking = (argument: string, parse: Flag['parse'], choices = ''): Flag => ({
    usage: `--${words.join('-')} <${argument}>`,
    help: help + choices + (byDefault ? ` (default: ${byDefault})` : ''),
    parse,
    repeatable: Boolean(list),
  })
  if (accepts(true) && accepts(false)) {
    return { usage: `--${byDefault ? 'no-' : ''}${words.join('-')}`, help, repeatable: Boolean(list) }
  }
  if (item === 'integer') return taking('number', accepts(0) ? count : positive)
  if (typeof item === 'string') return taking(words[words.length - 1], list ? filled : String)
  if ('oneOf' in item) {
    const choices = item.oneOf.map(String)
    return { ...taking('choice', oneOf(...choices), `: ${choices.join(', ')}`), words: list ? undefined : choices }
  }
  return taking('json', json)
}

/** The flags of the options that are plain data. */
export function flagsOf(rules: Record<string, Rule | undefined>): Flag[] {
  return Object.entries(rules).flatMap(([option, rule]) => {
    if (!rule?.shape || !rule.help) return []
    const regular = { ...regularFlag(option, rule, rule.shape), option, default: rule.default }
    return (IRREGULAR[option] ?? [{}]).map((differences) => ({ ...regular, ...differences }))
  })
}

export const LIMIT_FLAGS = flagsOf(limitRules)
export const [ENCODING] = flagsOf({ encoding: gridRules.encoding })
export const [DELIMITER] = flagsOf({ delimiter: anyFormat.rules?.delimiter })
export const [QUOTE] = flagsOf({ quote: anyFormat.rules?.quote })
export const [ESCAPE] = flagsOf({ escape: anyFormat.rules?.escape })

/** An option that several readers share stands under the first heading that has it. */
const listed = new Set(LIMIT_FLAGS.map(({ option }) => option))
function notYetListed(rules: Record<string, Rule | undefined> = {}): Flag[] {
  const flags = flagsOf(rules).filter(({ option }) => !listed.has(option))
  for (const { option } of flags) listed.add(option)
  return flags
}

const GROUPS: Record<string, Flag[]> = {
  'Reading any format:': notYetListed({ format: anyFormat.rules?.format, ...gridRules }),
  'Reading HTML:': notYetListed(FORMATS.html.reader.rules),
  'Reading XML:': notYetListed(FORMATS.xml.reader.rules),
  'Reading JSON and YAML:': notYetListed(FORMATS.json.reader.rules),
  'Reading delimited text:': notYetListed(FORMATS.delimited.reader.rules),
  'Reading workbooks:': notYetListed(FORMATS.spreadsheet.reader.rules),
  'Reading Markdown:': notYetListed(FORMATS.markdown.reader.rules),
  'Reading PDF:': notYetListed(FORMATS.pdf.reader.rules),
  'Reading other formats:': notYetListed(anyFormat.rules),
  'Limits:': LIMIT_FLAGS,
}

/** A flag for each option of any reader that is plain data. */
export const READER_FLAGS: Flag[] = Object.values(GROUPS).flat()

export function addReaderFlags(command: Command): void {
  for (const [heading, flags] of Object.entries(GROUPS)) addFlags(command, heading, flags)
}
