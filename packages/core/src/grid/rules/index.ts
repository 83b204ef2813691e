import type { CutRule } from '../cut'
import type { TableRule } from '../plan'
import { columns } from './columns'
import { header } from './header'
import { headerChoice, preamble } from './header-choice'
import { repeatedHeader } from './repeated-header'
import { skipFooter } from './skip-footer'
import { unevenRows } from './uneven-rows'

export interface GridRules {
  /** These find the tables of a grid. */
  cuts: readonly CutRule[]
  /** These plan each table. Each sees the plan as those before it left it. */
  tables: readonly TableRule[]
}

export const GRID_RULES: GridRules = {
  cuts: [],
  tables: [header, headerChoice, preamble, repeatedHeader, skipFooter, columns, unevenRows],
}
