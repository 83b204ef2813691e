import { InvalidArgumentError } from 'commander'
import type { Flag } from './flag'
import { PICKING_FLAGS } from './picking-flags'
import { choice, filled, json, oneOf, positive } from './values'

function fieldAndColumn(text: string): { field: string; column: string | null } {
  const split = text.indexOf('=')
  if (split < 1) throw new InvalidArgumentError('It must have the form FIELD=COLUMN.')
  return { field: text.slice(0, split), column: text.slice(split + 1) || null }
}

export const SHEET_FLAGS = PICKING_FLAGS.filter(({ option }) => option === 'sheet')

export const IMPORT_FLAGS: Flag[] = [
  ...SHEET_FLAGS,
  {
    usage: '--map <field=column>',
    option: 'mapping',
    help: 'take a field from this column; FIELD= for none',
    parse: fieldAndColumn,
    repeatable: true,
  },
  {
    usage: '--decimal <mark>',
    help: 'the decimal mark: . or ,',
    parse: choice({ '.': '.', ',': ',', point: '.', comma: ',' }),
  },
  { usage: '--date-order <order>', help: 'dmy or mdy, for dates such as 03/04/2025', parse: oneOf('dmy', 'mdy') },
  { usage: '--user <json>', help: 'who imports, for hooks and the webhook', parse: json },
]

export const SECRET_VARIABLE = 'SHEETLIFT_WEBHOOK_SECRET'

export const DELIVERY_FLAGS: Flag[] = [
  { usage: '--webhook <url>', option: 'url', help: 'post the records here', parse: filled },
  {
    usage: '--secret-env <name>',
    option: 'secret',
    help: `sign with the secret in this environment variable (default: ${SECRET_VARIABLE}, if set)`,
    parse: filled,
  },
  { usage: '--batch-size <count>', help: 'records in a request (default: 1000)', parse: positive },
  {
    usage: '--on-invalid <choice>',
    help: 'reject sends nothing if a row is invalid; skip sends and writes only the valid rows',
    parse: oneOf('reject', 'skip'),
  },
]
