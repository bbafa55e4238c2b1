plural: item properties
aliases: [itemproperty]
mixins: [lore]
fields:
  abbreviation: text
