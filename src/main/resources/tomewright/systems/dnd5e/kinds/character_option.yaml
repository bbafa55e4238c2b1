plural: character options
aliases: [charoption]
mixins: [lore]
fields:
  category: {type: list, of: choice, facet: true, column: true}
  prerequisite: {type: text, column: true}
