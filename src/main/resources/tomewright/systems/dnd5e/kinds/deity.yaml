plural: deities
mixins: [lore]
fields:
  title: text
  pantheon: {type: choice, facet: true, column: true}
  category: {type: choice, facet: true}
  alignment: {type: choice, facet: true, column: true}
  domains: {type: list, of: choice, facet: true, column: true}
  province: text
  symbol: text
  worshipers: text
  plane: text
  dogma: text
  favored_weapons: text
indexes: [pantheon, domains]
