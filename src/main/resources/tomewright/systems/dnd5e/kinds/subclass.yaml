plural: subclasses
fields:
  class: {type: reference, kind: class, facet: true, column: true}
  features: blocks
