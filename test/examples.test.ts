import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, expect, test } from 'vitest'
import { bin, build, execute, root } from './cli/command'

/** What each example prints, on stdout and then stderr. */
const EXPECTED = {
  'html-listener.js': [/Table_1: 4 rows, 4 columns/, /South +Café press +40 +58/],
  'xml-transform.js': [/price@currency +shipping\.city .*@id/, /Toaster +1 .* 1002/],
  'delimited-listener.js': [/Water works +0042 +-38\.2\b/, /Rolls; coffee/],
  'json-listener.js': [/Sheet1: 2 rows, 4 columns/, /90071992547409931 +Late parcel +Lyon +shipping/],
  'record-hook.js': [/007 +harbour@example\.com/, /Table_2, row 3: email: Not an email address/],
  'custom-extractor.cjs': [/Settings: 3 rows/, /timezone +Europe\/Paris/],
  'flatfile-extractor.js': [/Table_1: 4 rows, 4 columns/, /Harbour Road +007/, /shipping\.city/, /Dresden +01067/],
  'excel-listener.js': [/North +00501 +2024-03-05/, /North +07001 +2024-12-31/],
  'markdown-listener.js': [/Mint +007 +April \| May/],
  'parsers.js': [/"Code":\{"value":"007"\}/, /^Lyon, Dresden, Zürich$/m],
  'read-sheets.js': [/^3 orders, 7 items$/m],
  'crypto-exchanges.js': [
    /^\| kx_9f2 +\| 2025-02-14 \| buy +\| ADA +\| 250 +\| 187\.25 +\| EUR +\|\n\| NC-1001 \| 2025-03-04 .* 1245\.3 /m,
    /F-77 +\| 2025-04-03 \| buy +\| BTC +\| 0\.002 +\| 1742\.5 +\| NOK/,
    /kx_a07 +\| 2025-05-01 \| sell \| ETH +\| 0\.4 /,
  ],
  'listener-test.js': [/pass 1\b/],
  'agent-mapping.js': [/Nothing was sent to AWS/],
}

beforeAll(() => build(), 300_000)

test.each(readdirSync(join(root, 'examples')).filter((name) => /\.[cm]?js$/.test(name)))(
  '%s does what its first line runs',
  async (name) => {
    const [firstLine] = readFileSync(join(root, 'examples', name), 'utf8').split('\n')
    const [, program, ...args] = firstLine.split(' ')
    const { code, stdout, stderr } = await execute(process.execPath, program === 'sheetlift' ? [bin, ...args] : args)
    for (const pattern of EXPECTED[name]) expect(stdout + stderr).toMatch(pattern)
    expect(code).toBe(0)
  },
)
