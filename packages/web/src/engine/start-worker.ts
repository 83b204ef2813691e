import scripts from 'worker-scripts'

interface TrustedTypes {
  createPolicy(name: string, rules: { createScriptURL(url: string): string }): typeof rules
}

let policy: ReturnType<TrustedTypes['createPolicy']> | undefined

/** The worker's code, with these libraries in it. */
export async function workerCode(libraries: Iterable<string>): Promise<Blob> {
  const texts = await Promise.all([...libraries, 'worker'].map(async (name) => `${(await scripts[name]()).default}\n;`))
  return new Blob(['self.libraries = {};', ...texts], { type: 'text/javascript' })
}

export function startWorker(code: Blob): Worker {
  const { trustedTypes } = globalThis as { trustedTypes?: TrustedTypes }
  const url = URL.createObjectURL(code)
  setTimeout(() => URL.revokeObjectURL(url), 60_000)
  try {
    policy ??= trustedTypes?.createPolicy('sheetlift', { createScriptURL: (own) => own })
  } catch {
    // A page may list the policies that it allows, and yet require none.
  }
  return new Worker(policy?.createScriptURL(url) ?? url)
}
