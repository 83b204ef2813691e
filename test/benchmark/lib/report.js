import { readFileSync } from 'node:fs'
import { availableParallelism, cpus, totalmem, type } from 'node:os'

export const MB = 1_000_000

export const count = (number) => number.toLocaleString('en-US')
export const seconds = (ms) => `${(ms / 1000).toFixed(ms < 100 ? 3 : ms < 10_000 ? 2 : 1)} s`
export const sizeOf = (bytes) => (bytes < MB ? `${Math.ceil(bytes / 1000)} kB` : megabytes(bytes))
export const megabytes = (bytes) => `${bytes < 10 * MB ? (bytes / MB).toFixed(1) : count(Math.round(bytes / MB))} MB`
export const times = (ratio) => (Number.isFinite(ratio) ? `${ratio.toFixed(1)}×` : '')

export const timeOf = ({ problem, ms }) => problem ?? seconds(ms)
export const peakOf = ({ problem, peakBytes }) => (problem ? '' : megabytes(peakBytes))

/** A package's name with its installed version. */
export function versioned(name) {
  const manifest = new URL(`../../../node_modules/${name}/package.json`, import.meta.url)
  return `${name} ${JSON.parse(readFileSync(manifest, 'utf8')).version}`
}

export function machine() {
  const memory = `${Math.round(totalmem() / 2 ** 30)} GB`
  return `${cpus()[0]?.model.trim()}, ${availableParallelism()} cores, ${memory}, ${type()}, Node ${process.versions.node}`
}

/** A Markdown table of objects, whose keys are its headers. */
export function table(rows) {
  const headers = [...new Set(rows.flatMap(Object.keys))]
  const body = rows.map((row) => headers.map((header) => String(row[header] ?? '').replaceAll('|', '\\|')))
  const widths = headers.map((header, index) => Math.max(header.length, ...body.map((cells) => cells[index].length)))
  const line = (cells) => `| ${cells.map((cell, index) => cell.padEnd(widths[index])).join(' | ')} |`
  return [headers, widths.map((width) => '-'.repeat(width)), ...body].map(line).join('\n')
}

/** Replaces what stands between a suite's marks. A suite that has no marks yet gets a section at the end. */
export function withSection(doc, name, title, text) {
  const [open, close] = [`<!-- bench:${name} -->`, `<!-- /bench:${name} -->`]
  const marked = `${open}\n\n${text}\n\n${close}`
  const [start, end] = [doc.indexOf(open), doc.indexOf(close)]
  if (start < 0 && end < 0) return `${doc}\n## ${title}\n\n${marked}\n`
  if (start < 0 || end < start) throw new Error(`The marks ${open} and ${close} must stand in that order.`)
  return doc.slice(0, start) + marked + doc.slice(end + close.length)
}

/** How many of a suite's targets were met, and the highest peak among the rows that have one. */
export function summaryOf(rows) {
  const judged = rows.filter(({ Target }) => Target)
  const met = judged.filter(({ Target }) => Target.endsWith(': met')).length
  const peak = Math.max(...judged.map((row) => Number.parseFloat(row['Peak memory']?.replace(',', '')) || 0))
  const score = `${met} of ${judged.length} met`
  return `${met < judged.length ? `**${score}**` : score}${peak > 0 ? `; at most ${peak} MB` : ''}`
}

/** Replaces the last cell of a suite's row in the table of further suites. Nothing, if it has no row there. */
export function withSummary(doc, name, summary) {
  const row = new RegExp(`^(\\| \`${name}\` \\|.*\\|)[^|]*\\|$`, 'm')
  return row.test(doc) ? doc.replace(row, `$1 ${summary} |`) : undefined
}
