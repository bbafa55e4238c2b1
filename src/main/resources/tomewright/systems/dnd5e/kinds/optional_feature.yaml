plural: optional features
aliases: [optionalfeature, optfeature]
mixins: [lore]
fields:
  category: {type: list, of: choice, facet: true, column: true}
  prerequisite: {type: text, column: true}
  cost: text
indexes: [category]
