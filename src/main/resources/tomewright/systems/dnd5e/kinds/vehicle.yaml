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
  saves: text
  skills: text
  languages: list
  actions_per_turn: text
  traits: blocks
  components: blocks
  actions: blocks
  action_stations: blocks
  bonus_actions: blocks
  reactions: blocks
  legendary_actions: blocks
  mythic_actions: blocks
  variants: prose
  notes: prose
