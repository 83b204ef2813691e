defaults: &defaults
  currency: EUR
  open: [Mon, Tue, Wed, Thu, Fri]
stores:
  - { <<: *defaults, name: Harbour Road, code: "007" }
  - { <<: *defaults, name: Station Square, currency: CHF }
