// The page holds copies of its libraries, so their licences go with it. Vite's own list leaves out the worker's.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

const folders = new Set()

export const collectLicenses = {
  name: 'collect-licenses',
  moduleParsed({ id }) {
    const folder = /^[^\0]*\/node_modules\/(?:@[^/]+\/)?[^/]+/.exec(id.replaceAll('\\', '/'))?.[0]
    if (folder) folders.add(folder)
  },
}

export const emitLicenses = {
  name: 'emit-licenses',
  generateBundle() {
    const source = [...folders].map(noticeOf).sort().join('\n\n\n')
    this.emitFile({ type: 'asset', name: 'licenses.txt', source })
  },
}

function noticeOf(folder) {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
  const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each))
  return `${name} ${version} (${license})\n\n${file ? readFileSync(join(folder, file), 'utf8').trim() : ''}`
}
