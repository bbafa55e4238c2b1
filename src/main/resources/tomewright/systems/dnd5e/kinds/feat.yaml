plural: feats
mixins: [lore]
fields:
  category: {type: choice, facet: true, column: true}
  prerequisite: {type: text, column: true}
  ability_scores: text
  repeatable: {type: flag, or_text: true}
