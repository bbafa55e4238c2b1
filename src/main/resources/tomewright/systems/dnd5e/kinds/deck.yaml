plural: decks
mixins: [lore]
fields:
  spreads: blocks
