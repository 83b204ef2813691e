import type { Choice } from '../choice'
import type { SheetliftError } from '../errors'
import type { Limits } from '../limits'
import type { Message } from '../message'
import type { TreeHandler } from './events'
import { MAIN_SHEET, type TreeOptions } from './options'
import type { OuterLists } from './outer-lists'
import { ancestorsOf, PathNode } from './path-node'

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
  /** Each row takes the values of these elements around it, which may be another sheet's records: all, or `only` some. */
  inherit?: { from: PathNode; only?: string[] }[]
  /** Inherited columns stand before the row's own. */
  inheritedFirst?: boolean
  /** The name of a column that numbers the rows from 1, for an inner sheet to inherit. */
  rowNumber?: string
  /** The records are also columns of the record around them. */
  staysInParent?: boolean
}

/** Rewrites a subtree on its way into a row. */
export interface Treatment {
  node: PathNode
  /** Two treatments of one name do the same. */
  name: string
  filter(next: TreeHandler): TreeHandler
}

export interface TreePlan {
  /** The first is the main sheet. */
  sheets: SheetPlan[]
  /** The rule that chose the main sheet's records. `why` completes "…are the rows: ". */
  basis?: { rule: string; why: Message }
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
}

/** Gives what it changes in the plan, or nothing. Its `treatments` and `choices` are added to those before. */
export type TreeRule = (tree: TreeFacts, plan: TreePlan) => Partial<TreePlan> | undefined

/** A plan whose main sheet has these records, and why. */
export function mainRecords(from: PathNode[], rule: string, why: Message): Partial<TreePlan> {
  return { sheets: [{ name: MAIN_SHEET, from }], basis: { rule, why } }
}

/** The sheet, with each row starting with the values of all the elements around it. */
export function withAncestors(sheet: SheetPlan): SheetPlan {
  return { ...sheet, inherit: [...ancestorsOf(sheet.from)].map((from) => ({ from })), inheritedFirst: true }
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
