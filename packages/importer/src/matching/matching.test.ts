import { correctionsOf, matchColumns, previewImport, runImport } from 'sheetlift/importer'
import { describe, expect, it } from 'vitest'
import stored from '../fixtures/corrections-version-1.json'

const templateOf = (...fields) => ({
  name: 'T',
  fields: fields.map((field) => ({ type: 'string', ...(typeof field === 'string' ? { key: field } : field) })),
})
const csv = (...lines) => Buffer.from(lines.join('\n'))

/** By field, the names that match it; under `none`, those that must match nothing. */
describe.each([
  {
    firstName: 'Given name|FNAME|Prénom|Name (first)|Frist name|contact.first_name',
    lastName: 'Surname|Nom de famille|Apellidos|Nazwisko',
    email: 'E-mailadres|Work email *|Correo electrónico (required)|Emial',
    phone: 'Tel. No.|Mobile|Telefonnummer|N° de téléphone|Contact number',
    street: 'Address line 1|Postal address|Straße',
    city: 'customer/address/city|Town/City|Billing city|Address 1 - City|Woonplaats',
    zip: 'PLZ|Code postal',
    country: 'Country/Region|Contry',
    state: 'Province',
    birthDate: 'D.O.B.|Geburtsdatum|Born (YYYY-MM-DD)',
    id: '#id|Customer ID',
    none: "County|Stage|Statue|Manager's email|Address line 2|Place of birth|Last login|Order ID|Name|Code|Billing date|Ship via",
  },
  {
    date: 'Txn date|Buchungstag|Fecha de operación|DTPOSTED|Date de valeur',
    description: 'Libellé|Verwendungszweck|Narrative|Memo/Description',
    amount: 'Amt|Betrag (€)|Importo|Net amount|Amount in EUR',
    debit: 'Paid out|Debit amount',
    balance: 'Running bal.|Saldo',
    payee: 'Auftraggeber/Empfänger|Merchant name',
    none: 'Payer|Debit/Credit|Credit amount|Time|Opening balance|Original amount|EUR',
  },
  {
    orderNumber: 'Order #|Número de pedido|BESTELLNUMMER',
    shipDate: 'Date shipped',
    shippingCity: 'Ship-to city|Delivery city',
    grossPrice: 'Price incl. VAT|Prix TTC',
    tax: 'MwSt.',
    taxRate: 'Tax %',
    weightKg: 'g:weight|Gewicht in kg',
    price: 'Unit price',
    none: 'Number of orders|Número de pedidos|Delivery date|Bill-to city|Net price|Weight (lb)|Price per kg|Price list|Customer ID',
  },
])('the names of columns, set %#', (names) => {
  const template = templateOf(...Object.keys(names).filter((key) => key !== 'none'))
  it.each(Object.entries(names))('%s: %s', (key, list) => {
    const headers = list.split('|')
    const found = headers.map((header) => [header, matchColumns([header], template).matches[0]?.field ?? 'none'])
    expect(found).toEqual(headers.map((header) => [header, key]))
  })
})

it('takes the likeliest of several columns, and none for a name that fits two fields', () => {
  const { mapping } = matchColumns(
    ['Posting date', 'Transaction date', 'Details', 'Memo'],
    templateOf('date', 'description'),
  )
  expect(mapping).toEqual({ date: 'Transaction date', description: 'Memo' })
  expect(matchColumns(['Phone'], templateOf('homePhone', 'workPhone')).matches).toEqual([])
  expect(matchColumns(['Vorname', 'Name'], templateOf('firstName', 'lastName')).mapping.lastName).toBe('Name')
})

it('takes a column of one kind for a general field, unless another competes', () => {
  const columnFor = (key, ...headers) => matchColumns(headers, templateOf(key, 'balance', 'currency')).mapping[key]
  expect(columnFor('date', 'Value date', 'Booking date')).toBe('Booking date')
  expect(columnFor('city', 'Billing city', 'Shipping city')).toBe(null)
  expect(columnFor('billingCity', 'City')).toBe(null)
  expect(columnFor('amount', 'Gross amount', 'Net amount')).toBe('Net amount')
  expect(columnFor('amount', 'Debit amount')).toBe(null)
  expect(columnFor('amount', 'Amount in GBP', 'Amount out GBP')).toBe(null)
  expect(matchColumns(['Payment date'], templateOf('invoiceNumber', 'invoiceDate')).matches).toEqual([])
})

it('takes a time for the date only if it holds dates', async () => {
  const columnFor = async (time) =>
    (await previewImport(csv('Time,Amount', `${time},5`), templateOf('date', 'amount'), { header: 1 })).mapping.date
  expect([await columnFor('12.04.2024 13:01:45'), await columnFor('13:01:45')]).toEqual(['Time', null])
})

it('goes by the label where the key only shortens it', () => {
  const template = templateOf({ key: 'credit', label: 'Credit limit' })
  expect(matchColumns(['Credit amount'], template)).toMatchObject({ matches: [], suggestions: [{ field: 'credit' }] })
})

it('suggests by values, and uses no such suggestion', async () => {
  const template = templateOf(
    'email',
    'phone',
    { key: 'joined', type: 'date' },
    { key: 'plan', type: 'enum', config: { options: [{ value: 'g', label: 'Gold' }] } },
    { key: 'badge', constraints: [{ type: 'external', validator: 'pattern', config: { pattern: '^B-\\d+$' } }] },
  )
  const file = csv(
    'A,B,C,D,E,F',
    'a@b.de,+49 30 1234567,2025-01-02,gold,B-1,7',
    'c@d.de,(555) 010-2233,2025-02-03,Gold,B-2,8',
  )
  const { matches, suggestions } = await previewImport(file, template, { header: 1 })
  expect(matches).toEqual([])
  expect(suggestions).toEqual(
    template.fields.map(({ key }, index) => ({ field: key, column: 'ABCDE'[index], confidence: 0.5, by: 'values' })),
  )
})

it('only suggests a column whose values belie its name', async () => {
  const template = templateOf('id', 'jobTitle', { key: 'date', type: 'date' })
  const mappingOf = async (row) => (await previewImport(csv('id,Title,Data', row), template, { header: 1 })).mapping
  expect(await mappingOf('1,Mrs,some words')).toEqual({ id: 'id', jobTitle: null, date: null })
  expect(await mappingOf('1,Cook,2025-01-02')).toEqual({ id: 'id', jobTitle: 'Title', date: 'Data' })
})

describe('saved corrections', () => {
  const template = templateOf('id', 'name', 'email', 'phone')
  const file = (header) => csv(header, '1,Ana,Alder,a@b.de,12', '2,Bo,Birch,c@d.de,13')
  const mappingOf = async (header, options) => (await runImport(file(header), template, options)).mapping

  it('hold what was changed, as version 1 stores it', async () => {
    const mapping = { name: { fields: ['Given', 'Kin'] }, email: 'Reach', phone: null }
    expect(correctionsOf(await runImport(file('id,Given,Kin,Reach,Tel'), template, { mapping }))).toEqual(stored)
  })

  it('apply where the file has their columns, and give way to the mapping', async () => {
    const corrections = stored
    expect(await mappingOf('id,GIVEN,kin,reach,Tel', { corrections })).toEqual({
      id: 'id',
      name: { fields: ['GIVEN', 'kin'], separator: ' ' },
      email: 'reach',
      phone: null,
    })
    expect(await mappingOf('id,Given,Name,Mail,Mobile', { corrections })).toEqual({
      id: 'id',
      name: 'Name',
      email: 'Mail',
      phone: 'Mobile',
    })
    const overridden = await mappingOf('id,Given,Kin,Reach,Tel', { corrections, mapping: { phone: 'Reach' } })
    expect(overridden).toMatchObject({ email: null, phone: 'Reach' })
  })

  it('grow from file to file, and the latest wins', async () => {
    const options = { corrections: stored, mapping: { email: null, phone: 'Tel' } }
    const later = correctionsOf(await runImport(file('id,X,Y,Reach,Tel'), template, options), stored)
    expect(later).toEqual({
      version: 1,
      chosen: [{ field: 'phone', source: 'Tel' }, stored.chosen[0]],
      refused: [{ field: 'email', column: 'Reach' }],
    })
  })

  it.each([
    [{}, /has no version/],
    [{ ...stored, version: 2 }, /has version 2/],
    [{ ...stored, chosen: [{ field: 'id' }] }, /is damaged/],
  ])('refuses %j', async (corrections, message) => {
    await expect(runImport('no-such-file.csv', template, { corrections })).rejects.toThrow(message)
  })
})
