plural: vehicles
mixins: [built, lore]
fields:
  category: {type: choice, facet: true, column: true}
  terrain: {type: list, of: choice, facet: true, column: true}
  dimensions: text
  crew: text
  passengers: text
  cargo: text
  pace: text
  weight: {type: number, or_text: true}
  cost: text
  damage_threshold: text
  mishap_threshold: text
  traits: blocks
  components: blocks
  actions: blocks
  action_stations: blocks
  reactions: blocks
