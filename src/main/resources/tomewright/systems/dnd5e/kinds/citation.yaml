plural: citations
mixins: [lore]
