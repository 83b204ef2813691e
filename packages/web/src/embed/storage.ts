import type { Work } from '../views/import/work'
import type { Choices } from '../views/tables/use-workbook'

const VERSION = 1
const STORE = 'unfinished'

/** All that an import is made again from. The file is stored apart from the rest, so that it is written once. */
export interface Unfinished {
  importId: string
  file: File
  reading: Choices
  work: Work
}

let queue: Promise<unknown> = Promise.resolve()

/** One transaction after the other. `use` returns what gives the result once it is complete. */
function transact<Result>(use: (store: IDBObjectStore) => () => Result): Promise<Result> {
  const run = () =>
    new Promise<() => Result>((resolve, reject) => {
      const opening = indexedDB.open('sheetlift')
      opening.onupgradeneeded = () => opening.result.createObjectStore(STORE)
      opening.onerror = () => reject(opening.error)
      opening.onsuccess = () => {
        try {
          const transaction = opening.result.transaction(STORE, 'readwrite')
          const result = use(transaction.objectStore(STORE))
          transaction.oncomplete = () => resolve(result)
          transaction.onabort = () => reject(transaction.error)
        } catch (error) {
          reject(error)
        }
        opening.result.close()
      }
    })
  const done = queue.then(run).then((result) => result())
  queue = done.catch(() => {})
  return done
}

/** The unfinished import of one user and template, in the browser's IndexedDB. */
export function storageOf(user: string, templateSlug: string) {
  const [fileKey, workKey] = ['file', 'work'].map((part) => [user, templateSlug, part])
  return {
    /** An error stands for one that is there, but cannot be opened. */
    load: () =>
      transact((store) => {
        const [file, rest] = [store.get(fileKey), store.get(workKey)]
        return (): Unfinished | Error | undefined => rest.result && opened({ ...rest.result, file: file.result })
      }),
    save: ({ file, ...rest }: Unfinished) =>
      transact((store) => {
        const before = store.get(workKey)
        before.onsuccess = () => before.result?.importId === rest.importId || store.put(file, fileKey)
        store.put({ version: VERSION, ...rest }, workKey)
        return () => {}
      }),
    clear: () =>
      transact((store) => {
        for (const key of [fileKey, workKey]) store.delete(key)
        return () => {}
      }),
  }
}

function opened({ version, ...stored }: Unfinished & { version: unknown }): Unfinished | Error {
  if (version !== VERSION) {
    return new Error(`An unfinished import is stored as version ${version}, and this page reads version ${VERSION}.`)
  }
  const { file, reading, work } = stored
  const isWhole = file instanceof File && [reading?.headers, work?.picks, work?.corrections].every(Array.isArray)
  return isWhole ? stored : new Error('An unfinished import is stored, but it is damaged.')
}
