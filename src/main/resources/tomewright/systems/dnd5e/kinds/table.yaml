plural: tables
fields:
  category: {type: choice, facet: true, column: true}
