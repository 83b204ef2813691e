// The page and the embed hold copies of their libraries, so the licences go with them. Vite's list omits the worker's.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

const notices = new Map()

/** Takes the path of a module, or a name with its licence. */
export function noteLicense(id, text) {
  const folder = /^[^\0]*\/node_modules\/(?:@[^/]+\/)?[^/]+/.exec(id.replaceAll('\\', '/'))?.[0]
  if (text) notices.set(id, `${id}\n\n${text}`)
  else if (folder && !notices.has(folder)) notices.set(folder, noticeOf(folder))
}

export const collectLicenses = { name: 'collect-licenses', moduleParsed: ({ id }) => noteLicense(id) }

export const emitLicenses = {
  name: 'emit-licenses',
  generateBundle() {
    this.emitFile({ type: 'asset', name: 'licenses.txt', source: [...notices.values()].sort().join('\n\n\n') })
  },
}

function noticeOf(folder) {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
  const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each))
  return `${name} ${version} (${license})\n\n${file ? readFileSync(join(folder, file), 'utf8').trim() : ''}`
}
