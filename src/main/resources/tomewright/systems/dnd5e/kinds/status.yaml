plural: statuses
mixins: [lore]
