import type { ReadContext } from '../context'
import { SheetliftError } from '../errors'
import type { Draft, Steps } from '../model'
import { isTidy } from '../tidy'
import { Application } from './apply'
import type { TreeHandler } from './events'
import { KEYED_RECORDS, KeyedAsList, keyedRecords } from './keyed-records'
import { numberedRuns } from './numbered-runs'
import type { TreeOptions } from './options'
import { Outline } from './outline'
import type { PathNode } from './path-node'
import { planTree, samePlan, type TreePlan, type TreeRule } from './plan'
import { Router } from './router'
import { TREE_RULES } from './rules'
import { possibleRecords } from './rules/record-choice'

/** The first plan is made from this many characters. */
const SAMPLE_LENGTH = 200_000

/** A file's syntax. Each `play` starts from the top, and forgets the warnings of the one before. */
export interface TreeReader {
  /** It may stop once it has read `length` characters and met the root. */
  play(handler: TreeHandler, length?: number): Steps<void>
  /** Where it is in the text. */
  offset?(): number
}

/** Outlines the start of a tree. */
export function* sampleTree(reader: TreeReader, options: TreeOptions, context: ReadContext): Steps<Outline> {
  const outline = new Outline(options, context.limits)
  try {
    yield* count(reader, outline, SAMPLE_LENGTH)
  } catch (error) {
    // With the plan settled, the reading itself meets this fault, unless it meets an earlier one.
    if (options.isMarkup || !outline.root || !outline.outer.settled || !(error instanceof SheetliftError)) throw error
  }
  return outline
}

function* count(reader: TreeReader, outline: Outline, length?: number): Steps<void> {
  outline.reset()
  yield* reader.play(outline, length)
  outline.closeAll()
}

/** Reads by the plan that the sampled `outline` suggests, and again if the whole file says otherwise. */
export function* readTree(
  reader: TreeReader,
  outline: Outline,
  context: ReadContext,
  rules: readonly TreeRule[] = TREE_RULES,
): Steps<Draft[]> {
  const { options } = outline
  const keys = isTidy(options) && !options.isMarkup ? keyedRecords(outline.root as PathNode) : undefined
  if (!keys) return yield* readPlanned(reader, outline, context, rules)
  const asList: TreeReader = { play: (handler, length) => reader.play(new KeyedAsList(keys, handler), length) }
  const saySo: TreeRule = () => ({ choices: [KEYED_RECORDS] })
  return yield* readPlanned(asList, yield* sampleTree(asList, options, context), context, [saySo, ...rules])
}

function* readPlanned(
  reader: TreeReader,
  outline: Outline,
  context: ReadContext,
  rules: readonly TreeRule[],
): Steps<Draft[]> {
  const { options } = outline
  const root = outline.root as PathNode
  const runs = options.isMarkup ? numberedRuns(root, options.recordPath) : []
  for (const { parent, stem } of runs) outline.foldNumbered(parent, stem)
  if (runs.length > 0) yield* count(reader, outline, SAMPLE_LENGTH)

  const planNow = (): TreePlan =>
    planTree({ root, outer: outline.outer, options, limits: context.limits, isTidy: isTidy(options) }, rules)
  let plan = planNow()
  for (let confirmed = false; ; confirmed = true) {
    const guess = plan
    const isFinal = confirmed || Boolean(plan.settled)
    if (isFinal && plan.refusal) throw plan.refusal
    let application: Application | undefined
    try {
      application = new Application(plan, root, { options, context, offset: () => reader.offset?.() })
      outline.reset()
      yield* reader.play(new Router(application, outline, !plan.settled, options.separator))
    } catch (error) {
      // A limit counts only if the plan proves right.
      if (isFinal || !(error instanceof SheetliftError) || error.code !== 'limit_exceeded') throw error
      application = undefined
      yield* count(reader, outline)
    }
    if (!isFinal) plan = planNow()
    if (!application || plan.refusal || !samePlan(guess, plan)) continue
    for (const { sheet, ...choice } of plan.choices) context.choose(choice, sheet)
    if (options.isMarkup) context.detected.recordPaths &&= possibleRecords(root)
    return yield* application.finish()
  }
}
