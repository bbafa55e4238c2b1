plural: rewards
mixins: [lore]
fields:
  category: {type: choice, facet: true, column: true}
  rarity: {type: choice, facet: true, column: true}
  ability_scores: text
