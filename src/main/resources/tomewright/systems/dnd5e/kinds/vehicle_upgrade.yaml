plural: vehicle upgrades
aliases: [vehicleupgrade, vehupgrade]
mixins: [lore]
fields:
  category: {type: list, of: choice, facet: true, column: true}
  cost: text
