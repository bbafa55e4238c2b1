plural: item masteries
aliases: [itemmastery]
mixins: [lore]
