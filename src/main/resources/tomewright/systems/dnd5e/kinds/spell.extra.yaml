mixins: [lore]
fields:
  also_for: list
