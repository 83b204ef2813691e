import { count, peakOf, sizeOf, timeOf, times } from './report.js'

/**
 * Table rows for our `parser` and its peers on one file. A peer is `{ label, contender }`, with a `target` if ours
 * must be that many times as fast, with a `slack` if ours may take that many times as long, and
 * with `tokensOnly` if it gives no rows to check.
 */
export async function race(bench, file, format, parser, peers) {
  const ours = await bench.measure('sheetlift/parse', file, { options: { parser } })
  const line = (Reader, result) => ({ File: '', Reader, Time: timeOf(result), 'Peak memory': peakOf(result) })
  const rows = [{ ...line(`\`${parser}\``, ours), File: `${format}, ${count(file.rows)} rows, ${sizeOf(file.bytes)}` }]
  for (const { label, contender, target, slack, tokensOnly } of peers) {
    const result = await bench.measure(contender, file, { peer: true, wrongRows: tokensOnly ? 'ignore' : 'fail' })
    const ratio = result.ms / ours.ms
    rows.push({
      ...line(tokensOnly ? `${label}, tokens only` : label, result),
      'Time ÷ ours': times(ratio),
      Target: slack
        ? bench.target(`within ${slack}×`, ours.ms <= slack * result.ms)
        : target && bench.target(`${target}×`, ratio >= target),
    })
  }
  file.remove()
  return rows
}
