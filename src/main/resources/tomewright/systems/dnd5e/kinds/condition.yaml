plural: conditions
mixins: [lore]
