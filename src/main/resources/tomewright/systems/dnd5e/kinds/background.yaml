plural: backgrounds
fields:
  skills: {type: list, of: choice, facet: true, column: true}
  features: blocks
