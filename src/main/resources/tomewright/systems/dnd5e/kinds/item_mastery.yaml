plural: item masteries
aliases: [itemmastery]
mixins: [lore]
fields:
  prerequisite: text
