import { type Sample, sample } from '../../input/samples'
import customers from './samples/customers.csv?raw'
import template from './samples/customers.template.json?raw'
import { chosenTemplate } from './work'

export const chooseSampleTemplate = (): void => chosenTemplate.set(JSON.parse(template))

export const IMPORT_SAMPLES: Sample[] = [
  {
    ...sample('Customers with mistakes', 'customers.csv', () => customers),
    onOpen: () => chosenTemplate.get() || chooseSampleTemplate(),
  },
]
