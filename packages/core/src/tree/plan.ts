import type { Choice } from '../choice'
import type { SheetliftError } from '../errors'
import type { Limits } from '../limits'
import type { Message } from '../message'
import type { Scalar, TreeHandler } from './events'
import { MAIN_SHEET, type TreeOptions } from './options'
import type { OuterLists } from './outer-lists'
import { ancestorsOf, PathNode } from './path-node'

export interface Inheritance {
  from: PathNode
  /** The values are also in a row of their own or in the metadata, so lists and long texts can stay behind. */
  isCopy?: boolean
  /** A rule put the values on the rows, not the caller, so they must not take an ordinary file past a limit. */
  isImplied?: boolean
  /** The rows leave out what only describes the export. */
  isSelective?: boolean
}

export interface SheetPlan {
  name: string
  /** Each element or value at these paths is a row, and a list gives its items. They may lie in another sheet's records. */
  from: PathNode[]
  /** In place of `from`: the one list or object at this path, with any indexes spelled out (`pages.0.items`). */
  at?: string
  /** Each document is a row, even a list of scalars. */
  ofLines?: boolean
  /** The column names, where they stand beside a list of lists. */
  labels?: string[]
  /** Each row takes the values of these elements around it, which may be another sheet's records. */
  inherit?: Inheritance[]
  /** An element that it inherits from, and that holds no record, still makes a row. */
  keepsChildless?: boolean
  /** Inherited columns stand before the row's own. */
  inheritedFirst?: boolean
  /** An inner sheet inherits from it. Unless its rows have unique ids, a column numbers them. */
  isParent?: boolean
  /** The main sheet's name, if a rule made this one beside it. */
  partOf?: string
  /** Plans with one name make one sheet: their rows in the file's order or, with this, each a column of this name. */
  column?: string
  /** Rows in different ones of these elements go to different sheets, if they share almost no field. */
  splitBy?: PathNode
  /** The records are also columns of the record around them. */
  staysInParent?: boolean
}

/** Rewrites a subtree on its way into a row. */
export interface Treatment {
  node: PathNode
  /** Two treatments of one name do the same. */
  name: string
  /** What was a list is none afterwards. */
  dissolves?: boolean
  /** It gives the rows of a table their column names. */
  makesTable?: boolean
  /** `aside` takes a value for the metadata. */
  filter(next: TreeHandler, aside: (path: string, value: Scalar) => void): TreeHandler
}

export interface TreePlan {
  /** The first is the main sheet. */
  sheets: SheetPlan[]
  /** The rule that chose the main sheet's records. `why` completes "…are the rows: ". Inner rows have a `parent`. */
  basis?: { rule: string; why: Message; parent?: PathNode }
  treatments: Treatment[]
  choices: (Choice & { sheet?: string })[]
  /** The rest of the file cannot change the plan, which routes only by `at` or the root. The file is then not outlined. */
  settled?: boolean
  /** Thrown if the whole file confirms the plan. */
  refusal?: SheetliftError
}

export interface TreeFacts {
  root: PathNode
  outer: OuterLists
  options: TreeOptions
  limits: Limits
  isTidy: boolean
}

/** Gives what it changes in the plan, or nothing. Its `treatments` and `choices` are added to those before. */
export type TreeRule = (tree: TreeFacts, plan: TreePlan) => Partial<TreePlan> | undefined

/** A plan whose main sheet has these records, and why. */
export function mainRecords(from: PathNode[], rule: string, why: Message): Partial<TreePlan> {
  return { sheets: [{ name: MAIN_SHEET, from }], basis: { rule, why } }
}

/** The sheet, with each row starting with the values of all the elements around it. */
export function withAncestors(sheet: SheetPlan): SheetPlan {
  return {
    ...sheet,
    inherit: [...ancestorsOf(sheet.from)].filter(({ isList }) => !isList).map((from) => ({ from })),
    inheritedFirst: true,
  }
}

/** The sheet with its rows also inheriting from `more`, unless they do already. */
export function inheriting(sheet: SheetPlan, more: Inheritance[]): SheetPlan {
  const { inherit = [] } = sheet
  const added = more.filter(({ from }) => !inherit.some((known) => known.from === from))
  return added.length > 0 ? { ...sheet, inherit: [...inherit, ...added] } : sheet
}

export function planTree(tree: TreeFacts, rules: readonly TreeRule[]): TreePlan {
  let plan: TreePlan = { sheets: [], treatments: [], choices: [] }
  for (const rule of rules) {
    const { treatments = [], choices = [], ...change } = rule(tree, plan) ?? {}
    plan = {
      ...plan,
      ...change,
      treatments: [...plan.treatments, ...treatments],
      choices: [...plan.choices, ...choices],
    }
  }
  return plan
}

/** Whether two plans for one outline make the same sheets. */
export function samePlan(a: TreePlan, b: TreePlan): boolean {
  const text = ({ sheets, treatments }: TreePlan): string =>
    JSON.stringify([sheets, treatments], (_, value) => (value instanceof PathNode ? value.id : value))
  return text(a) === text(b)
}
