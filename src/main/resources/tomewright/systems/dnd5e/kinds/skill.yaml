plural: skills
mixins: [lore]
fields:
  ability: {type: choice, facet: true, column: true}
