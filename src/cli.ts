import { main } from '@sheetlift/cli'
import { version } from '../package.json'

void main(process.argv.slice(2), version)
