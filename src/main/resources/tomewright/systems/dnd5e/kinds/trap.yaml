plural: traps
mixins: [danger, lore]
fields:
  category: {type: choice, facet: true, column: true}
