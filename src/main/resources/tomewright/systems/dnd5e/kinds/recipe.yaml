plural: recipes
mixins: [lore]
fields:
  category: {type: choice, facet: true, column: true}
  diet: {type: choice, facet: true, column: true}
  makes: text
  serves: text
  time: text
  allergens: {type: list, of: choice, facet: true}
  ingredients: prose
  equipment: prose
  instructions: prose
  notes: prose
