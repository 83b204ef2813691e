import type { CutRule } from '../cut'
import type { Table, TableRule } from '../plan'
import { bandRows } from './band-rows'
import { columns } from './columns'
import { footerRows } from './footer-rows'
import { header } from './header'
import { headerBelowDetails } from './header-below-details'
import { headerChoice, isHeaderGiven, preamble } from './header-choice'
import { noHeader } from './no-header'
import { pageLines } from './page-lines'
import { phantomColumns } from './phantom-columns'
import { repeatedHeader } from './repeated-header'
import { rewordedHeader } from './reworded-header'
import { rowNames } from './row-names'
import { sideBySide } from './side-by-side'
import { skipFooter } from './skip-footer'
import { spreadsheetFrame } from './spreadsheet-frame'
import { stackedHeader } from './stacked-header'
import { stackedTables } from './stacked-tables'
import { titleInHeader } from './title-in-header'
import { totals } from './totals'
import { underHeader } from './under-header'
import { unevenRows } from './uneven-rows'
import { wrappedHeader } from './wrapped-header'

export interface GridRules {
  /** These find the tables of a grid. */
  cuts: readonly CutRule[]
  /** These plan each table. Each sees the plan as those before it left it. */
  tables: readonly TableRule[]
}

const when =
  (applies: (table: Table) => boolean) =>
  <Rest extends unknown[], Result>(rule: (table: Table, ...rest: Rest) => Result) =>
  (table: Table, ...rest: Rest): Result | undefined =>
    applies(table) ? rule(table, ...rest) : undefined

export const GRID_RULES: GridRules = {
  cuts: [spreadsheetFrame, stackedTables, sideBySide].map(when(({ isTidy }) => isTidy)),
  tables: [
    header,
    ...[headerBelowDetails, titleInHeader, noHeader, stackedHeader, wrappedHeader, rowNames].map(
      when((table) => table.isTidy && !isHeaderGiven(table)),
    ),
    headerChoice,
    preamble,
    repeatedHeader,
    ...[pageLines, rewordedHeader, underHeader].map(when(({ isTidy }) => isTidy)),
    // Asking for the totals to go is enough, beside any option but `tidy: false`.
    when(
      ({ isTidy, options, traits }) =>
        isTidy || (options.totals === 'drop' && options.tidy !== false && !traits.headerSelection),
    )(totals),
    ...[footerRows, bandRows].map(when(({ isTidy }) => isTidy)),
    skipFooter,
    columns,
    when(({ isTidy, traits }) => isTidy && !traits.headerPlan?.labels)(phantomColumns),
    unevenRows,
  ],
}
