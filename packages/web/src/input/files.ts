export const LARGEST_FILE = 100 * 1024 * 1024

export const hasFiles = (event: DragEvent): boolean => Boolean(event.dataTransfer?.types.includes('Files'))

export function openFirst(files: FileList, open: (file: File) => void, say: (text: string) => void): void {
  if (files.length > 0) open(files[0])
  if (files.length > 1) say(`One file is read at a time, so only ${files[0].name} was opened.`)
}
