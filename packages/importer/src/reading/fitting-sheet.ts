import { mainSheets, type Sheet, SheetliftError } from '@sheetlift/core'
import { matchesFor, type Plan } from '../plan'

/** A sheet that lacks a column which `mapping` names, or has no rows, is the last choice. */
const UNFIT = Number.NEGATIVE_INFINITY

function fitOf({ headers, rowCount }: Sheet, plan: Plan): number {
  if (rowCount === 0) return UNFIT
  try {
    const { mapping, missingFields } = matchesFor(headers, plan)
    const filled = Object.values(mapping).filter((source) => source !== null).length
    // A required field outweighs all the others.
    return filled - missingFields.length * plan.template.fields.length
  } catch (error) {
    if (error instanceof SheetliftError) return UNFIT
    throw error
  }
}

/** The sheet that gives the most fields a column. Of equals, the first main one. */
export function fittingSheet(sheets: Sheet[], plan: Plan): Sheet {
  if (sheets.length === 1) return sheets[0]
  return [...new Set([...mainSheets(sheets), ...sheets])]
    .map((sheet) => ({ sheet, fit: fitOf(sheet, plan) }))
    .reduce((best, next) => (next.fit > best.fit ? next : best)).sheet
}
