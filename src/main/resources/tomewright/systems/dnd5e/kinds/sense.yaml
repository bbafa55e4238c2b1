plural: senses
mixins: [lore]
