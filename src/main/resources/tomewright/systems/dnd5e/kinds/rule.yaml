plural: rules
aliases: [variantrule]
fields:
  category: {type: choice, facet: true, column: true}
