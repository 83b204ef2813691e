import { excerpt } from '@sheetlift/core'

const MAX_NAMED = 10
const MAX_PATH_LENGTH = 80

export function unpackedMessage(uploaded: string[], skipped: string[]): string {
  const lines = [uploaded.length > 0 ? `Uploaded ${listed(uploaded, 'file')}` : 'The archive holds no file to upload.']
  if (skipped.length > 0) lines.push(`Skipped ${listed(skipped, 'link or hidden file', 'links or hidden files')}`)
  return lines.join('\n')
}

function listed(paths: string[], one: string, many = `${one}s`): string {
  const named = paths.slice(0, MAX_NAMED).map((path) => excerpt(path, MAX_PATH_LENGTH))
  const rest = paths.length > MAX_NAMED ? ` and ${paths.length - MAX_NAMED} more` : ''
  return `${paths.length} ${paths.length === 1 ? one : many}: ${named.join(', ')}${rest}.`
}
