plural: decks
mixins: [lore]
fields:
  spreads: blocks
  cards: {type: list, of: reference, kind: card}
