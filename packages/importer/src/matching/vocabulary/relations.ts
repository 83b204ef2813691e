// How the terms of words.ts bear on each other. A line holds for each term before its colon.

/** Terms that add nothing beside another: a phone number is a phone. */
export const IMPLIED = `
email: address value id 1
phone fax: number value 1
mobile: phone number
address street: line 1 full
street: address name
city state country county: name address
zip: code address number 5
state country currency language: code
country: region
state: region
zip barcode sku iban bic ssn serial isin tracking check reference: number code
id: number unique record
name: full
company: 1
company supplier brand manufacturer payee payer counterparty merchant department category color school manager carrier employer team course project security warehouse bank teacher: name
website image: url
website: address value
created updated due expiry: date
updated: last
date created updated: time
debit credit balance fee tax discount total subtotal salary price cost: amount
amount price: value
description memo note: text
symbol: code
quantity: count units
stock: quantity count units level
city state country county zip website job: 1
phone mobile: address
total: value
manager: reporting direct
employee customer student: name full
region: address 1
description: 1
category: path
sku: id
net gross: amount
`

/** Terms that narrow a name and leave it the same thing, the likeliest first. Only one of two names may have any. */
export const NARROWING = `
email phone mobile: primary contact work home personal direct day
address street city state zip country: primary mailing home residence work contact
address: street
name: display legal contact
website: company primary
date: transaction booking trade entry activity run
amount: transaction total payment
balance: running account current closing available ledger
currency: transaction account amount price
description: transaction booking bank long full detail short payment
memo type reference category: transaction payment
debit credit: transaction
price: unit retail base list share trade variant standard normal
quantity: order ordered available stock share trade variant
stock: available current
sku barcode weight color size: variant
weight: unit
image category: primary 1
total: grand order invoice
fee tax discount: total
salary pay: annual base
symbol: stock security
account: bank
serial model: asset
note: general additional
title department: job current
grade: level
reference: external
status: current employment
job: description work
method: name title
hire start: employment
due: payment
`

/**
 * Terms that make one kind of a thing. A column of that kind fills a field that names no kind, if the file has neither
 * a closer column nor one of another kind.
 */
export const KINDS = `
first last email phone mobile address street city state zip country company: billing customer
address street city state zip country: shipping delivery permanent physical office
first last: legal
email phone: company official
phone: evening
date: value settlement processed document payment statement completed effective cleared
amount: net gross billing billed signed
balance: cleared open outstanding new booking due
description: original sale product statement
cost: purchase unit standard
quantity: purchase total
weight: net gross shipping package
total: gross due
salary: gross basic
tax discount: product line cart order invoice
company: associated
category: google spending expense
order: amazon ebay etsy sale web
sku: seller merchant
reference: customer bank
note: internal customer
department: home
hire: original
email: login account
location: work
detail: payment
compensation: annual total
`

/** Terms that leave any column's name the same thing. */
export const NEUTRAL = 'primary current'

/** Names that may fill a field when the file has no closer one, the likeliest first. */
export const STAND_INS = `
first name: first, given
last name: last, family
full name: name
job title: position, title, role, occupation, job, work title, company title, title role, title position
position: job title
occupation: job title
role: job title
salutation: name prefix, prefix
company: employer, account name
employer: company
phone: mobile
street: address
address: street
address 2: apartment
state: region
region: state
website: url, domain, company domain
url: website
shipping address: delivery address
delivery address: shipping address
shipping city: delivery city
delivery city: shipping city
shipping zip: delivery zip
delivery zip: shipping zip
shipping country: delivery country
delivery country: shipping country
shipping method: delivery method
delivery method: shipping method
hire date: start date, employment date, hire, entry date
start date: hire date, start, hire
end date: end, termination date
id: number, code
number: id, reference
code: id, number
sku: product number, product code, part number, product reference, product id
product name: product title, product, title
customer name: customer, billing name
employee name: employee
student name: student
customer: customer name, billing name, billing
product: product name, product title
product title: product name, name
order number: order, order code
order id: order, order reference
invoice number: invoice, document number
invoice date: issue date, billing date, document date
order date: purchase date, date placed, created date, sale date, order placed
account number: account, iban
account: account number, account name
quantity: units, count, share, count share, count units, stock
stock: quantity
share: quantity
amount: total, value
total: amount, total price, gross amount, order value
description: memo, detail, booking text, text, purpose, reason, note
memo: description, note, detail
note: memo
payee: counterparty, merchant, recipient, supplier, partner name
counterparty: payee, merchant
merchant: payee
recipient: payee
brand: manufacturer, make, supplier
manufacturer: brand, make
category: product type, product group, asset type
action: transaction type, side
payment method: payment type
salary: pay, compensation
asset tag: asset number, asset id
booking date: transaction date
transaction date: booking date
shipping cost: shipping fee, shipping amount, shipping price, shipping, delivery cost, delivery fee
asset name: asset
purchase cost: purchase price, cost
purchase price: purchase cost, cost
net amount: subtotal
subtotal: net amount, net total
invoice status: payment status
birth date: birth
transaction amount: net amount
cost: cost price, purchase price
employee id: payroll id, associate id, badge number, badge id
created: registration, registration date
customer id: customer reference
order quantity: quantity sold, units sold, count product
payment term: term
debit: out
credit: in, received
department: work unit, division
tax number: tax id
issue date: invoice date
`

/**
 * What a template's rows may be: the terms that name such a row, and then those whose fields give it away.
 * In a template of people, "Customer ID" is the ID; in one of orders, it is not.
 */
export const SUBJECTS = `
contact person customer user member lead subscriber attendee patient guest donor employee student: first last birth email phone mobile gender job hire salary
product: sku barcode brand price weight color stock size
transaction trade: amount balance debit credit payee currency memo symbol fee
order: order shipping total subtotal
invoice: invoice due subtotal
asset: asset serial warranty model
company supplier: industry revenue website
`

/** What is taken to be a customer's or a product's in any template, unless the name says whose it is. */
export const BELONGINGS = `
customer: first last email phone mobile address street city state zip country company
product: sku barcode brand price quantity weight color size description discount
`
