import type { Result } from '../worker/result'

/** The input's name with the new extension. */
export function downloadName({ extension }: Pick<Result, 'extension'>, inputName = '', suffix = ''): string {
  return `${inputName.replace(/\.[^.]*$/, '') || 'converted_data'}${suffix}.${extension}`
}

export function download(blob: Blob, name: string): void {
  const href = URL.createObjectURL(blob)
  Object.assign(document.createElement('a'), { href, download: name }).click()
  setTimeout(() => URL.revokeObjectURL(href), 60_000)
}

/** Whether the browser allowed it. */
export async function copy(blob: Blob): Promise<boolean> {
  const text = await blob.text()
  try {
    await navigator.clipboard.writeText(text)
    return true
  } catch {
    // A page that came over plain HTTP from another machine has no `navigator.clipboard`.
    const fill = (event: ClipboardEvent): void => {
      event.clipboardData?.setData('text/plain', text)
      event.preventDefault()
    }
    document.addEventListener('copy', fill)
    const copied = document.execCommand('copy')
    document.removeEventListener('copy', fill)
    return copied
  }
}
