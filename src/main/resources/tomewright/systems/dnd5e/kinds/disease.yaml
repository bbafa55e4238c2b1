plural: diseases
mixins: [lore]
fields:
  category: {type: choice, facet: true, column: true}
