plural: objects
mixins: [built, lore]
fields:
  category: {type: choice, facet: true, column: true}
  actions: blocks
  creature_type: text
