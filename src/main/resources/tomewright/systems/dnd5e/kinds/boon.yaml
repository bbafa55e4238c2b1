plural: boons
mixins: [lore]
fields:
  category: {type: choice, facet: true, column: true}
  ability_scores: text
  signature_spells: text
