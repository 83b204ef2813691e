const required = { type: 'required' }
const sides = [
  { value: 'buy', label: 'Buy', alternativeNames: ['Bought'] },
  { value: 'sell', label: 'Sell', alternativeNames: ['Sold'] },
]

const template = {
  name: 'Trades',
  fields: [
    {
      key: 'id',
      label: 'Trade ID',
      type: 'string',
      alternativeNames: ['Deal'],
      constraints: [required, { type: 'unique' }],
    },
    { key: 'date', label: 'Date', type: 'date', alternativeNames: ['Trade date', 'Executed'], constraints: [required] },
    { key: 'side', label: 'Side', type: 'enum', alternativeNames: ['Action'], config: { options: sides } },
    { key: 'symbol', label: 'Symbol', type: 'string', alternativeNames: ['Ticker'], constraints: [required] },
    { key: 'quantity', label: 'Quantity', type: 'number', constraints: [{ type: 'external', validator: 'positive' }] },
    { key: 'price', label: 'Price', type: 'number', constraints: [required] },
  ],
}

// Stands for your server.
const portfolio = new Set()

document.querySelector('sheetlift-importer').options = {
  template,
  user: 'demo',
  resume: true,
  recordHook: (record) => record.set('symbol', record.get('symbol')?.toUpperCase()),
  validators: { positive: (value) => value > 0 || 'Must be above zero.' },
  onSubmit(records) {
    const rejected = []
    for (const { rowId, values } of records) {
      if (portfolio.has(values.id))
        rejected.push({ rowId, field: 'id', message: 'This trade is in your portfolio already.' })
      else add(values)
    }
    return rejected
  },
}

function add({ id, date, side, quantity, symbol, price }) {
  portfolio.add(id)
  const textContent = `${date}: ${side} ${quantity} ${symbol} at ${price} (${id})`
  document.querySelector('#trades').append(Object.assign(document.createElement('li'), { textContent }))
}
