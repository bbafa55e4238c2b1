plural: cards
mixins: [lore]
fields:
  deck: {type: reference, kind: deck, listed: true, facet: true, column: true}
  suit: {type: choice, facet: true, column: true}
  value: {type: text, column: true}
