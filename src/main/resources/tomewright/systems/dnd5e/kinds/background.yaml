plural: backgrounds
mixins: [lore]
fields:
  skills: {type: list, of: choice, facet: true, column: true}
  features: blocks
  ability_scores: text
  prerequisite: text
