plural: psionics
mixins: [lore]
fields:
  category: {type: choice, facet: true, column: true}
  order: {type: choice, facet: true, column: true}
  focus: prose
  modes: blocks
