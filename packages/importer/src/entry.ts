import type { ImportOptions } from './options'
import { type Plan, planImport } from './plan'
import { areSheets, sheetsOf } from './reading/given-sheets'
import type { Opened, OpenFile } from './reading/read-sheet'
import type { Template } from './template/types'

/** Checks the template and the options, and only then opens the input, in the way of the platform. */
export async function withOpened<Result>(
  [input, template, options]: [input: unknown, template: Template, options: ImportOptions | undefined],
  open: (options: ImportOptions) => Promise<OpenFile>,
  work: (opened: Opened, plan: Plan) => Promise<Result>,
): Promise<Result> {
  const plan = planImport(template, options)
  if (areSheets(input)) return work(sheetsOf(input), plan)
  const file = await open(plan.options)
  try {
    return await work(file, plan)
  } finally {
    file.close?.()
  }
}
