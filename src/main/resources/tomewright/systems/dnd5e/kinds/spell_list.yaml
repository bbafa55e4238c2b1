plural: spell lists
aliases: [spelllist]
mixins: [lore]
