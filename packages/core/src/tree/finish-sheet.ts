import { uniqueNames } from '../headers'
import type { Draft, Rows, Steps } from '../model'
import { tidied } from '../tidy'
import { interleaved, sideBySide } from './combine'
import type { Pass, SheetMaker } from './sheet-maker'
import { splitByShape } from './split-by-shape'

/** The sheet that the makers of one name make together, and any that are split from it. These keep clear of `taken`. */
export function* finishSheet(makers: SheetMaker[], taken: string[], { context }: Pass): Steps<Draft[]> {
  const parts: Draft[] = []
  for (const maker of makers) for (const part of yield* maker.finish()) parts.push(part)
  const [{ plan, inherited, records }] = makers
  if (plan.column !== undefined) {
    const names = makers.map((maker) => maker.plan.column as string)
    return [sideBySide(parts, names, context)]
  }
  if (makers.length > 1) {
    const turns = makers.map((maker) => maker.turns as Rows)
    return [interleaved(parts, turns, context)]
  }
  const blocks = plan.splitBy && inherited.levels[plan.splitBy.depth]
  const shapes = blocks && !plan.isParent ? splitByShape(parts[0], blocks, records.keptFields().length) : undefined
  const [main, ...others] = shapes ?? parts.map((draft) => ({ title: draft.name, draft }))
  if (shapes && others.length > 0) {
    context.choose(tidied('mixed-tables', 'Blocks of records that share almost no field are a sheet each.'), plan.name)
  }
  const names = uniqueNames(
    others.map(({ title }) => title || plan.name),
    taken,
  )
  for (const name of names) taken.push(name)
  const metadata = shapes && { partOf: plan.partOf ?? plan.name }
  return [
    main.draft,
    ...others.map(({ draft }, index) => ({ ...draft, name: names[index], ...(metadata && { metadata }) })),
  ]
}
