plural: cults
mixins: [lore]
fields:
  category: {type: choice, facet: true, column: true}
  goal: text
  cultists: text
  signature_spells: text
