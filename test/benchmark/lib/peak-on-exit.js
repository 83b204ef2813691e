// Preloaded into a command, to tell its peak memory on descriptor 3.
import { writeSync } from 'node:fs'
import { peakBytes } from './peak.js'

process.on('exit', () => writeSync(3, String(peakBytes())))
