plural: facilities
mixins: [lore]
fields:
  category: {type: choice, facet: true, column: true}
  level: {type: integer, or_text: true, facet: true, column: true}
  prerequisite: text
  space: {type: list, of: choice, facet: true}
  hirelings: text
  orders: {type: list, of: choice, facet: true}
