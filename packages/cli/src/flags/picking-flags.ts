import type { Flag } from './flag'

export const PICKING_FLAGS: Flag[] = [
  { usage: '-s, --sheetname <name>', option: 'sheet', help: 'only this sheet' },
  { usage: '-c, --column <name>', option: 'columns', help: 'keep this column, in the order given', repeatable: true },
  { usage: '-f, --filter <name=regex>', option: 'filters', help: 'keep the rows that match', repeatable: true },
]
