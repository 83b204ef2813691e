import { escapeHtml } from './escape'
import { PAGE_SCRIPT } from './page-script'

const STYLE = `
body { margin: 1.5rem; font: 15px/1.4 system-ui, sans-serif; color: #1b1f24; background: #fff }
section { margin-bottom: 2rem }
.scroll { overflow-x: auto }
table { border-collapse: collapse }
caption { padding-bottom: .6rem; font-size: 1.25rem; font-weight: 600; text-align: left }
th, td { padding: .4rem .75rem; border: 1px solid #c9cfd6; text-align: left; vertical-align: top; white-space: pre-wrap }
thead th { background: #e4e9ef; white-space: nowrap }
tbody tr:nth-child(even) { background: #f4f6f8 }
.number, [data-number] { text-align: right; white-space: nowrap; font-variant-numeric: tabular-nums }
td ul { margin: 0; padding-left: 1.1rem }
button { font: inherit; color: inherit; cursor: pointer }
th button { width: 100%; padding: 0; border: 0; background: none; text-align: inherit; white-space: inherit }
th button::after { content: ""; display: inline-block; margin-left: .4rem; border: .3rem solid transparent }
[aria-sort=ascending] button::after { border-bottom-color: currentColor; vertical-align: .1rem }
[aria-sort=descending] button::after { border-top-color: currentColor; vertical-align: -.2rem }
nav { display: flex; gap: 1rem; align-items: center; margin-top: .75rem }
nav button { padding: .3rem .8rem; border: 1px solid #6e7781; border-radius: 4px; background: #fff }
nav button:disabled { border-color: #d8dde3; color: #666e78; cursor: default }
@media screen { .off-page { display: none } }
@media print { nav, th button::after { display: none } .scroll { overflow: visible } tr { break-inside: avoid } }
`

export const NO_ROWS = '<p>No rows.</p>\n'

export const pageStart = (title: string, pageSize: number): string => `<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
<title>${escapeHtml(title)}</title>
<style>${STYLE}</style>
</head>
<body>
<main data-page-size="${Number.isFinite(pageSize) ? pageSize : 0}">
`

export const sectionStart = (label: string): string =>
  `<section aria-label="${escapeHtml(label)}">\n<div class="scroll" tabindex="0">\n`

export const sectionEnd = (rowCount: number): string => `</div>\n${rowCount === 0 ? NO_ROWS : ''}</section>\n`

export const PAGE_END = `</main>\n<script>${PAGE_SCRIPT}</script>\n</body>\n</html>\n`
