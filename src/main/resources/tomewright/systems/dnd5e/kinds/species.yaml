plural: species
aliases: [race]
mixins: [lore]
fields:
  size: {type: list, of: choice, values: [tiny, small, medium, large, huge, gargantuan], facet: true, column: true}
  speed: {type: speed, column: true}
  traits: blocks
  species: {type: reference, kind: species, listed: true, label: Kind of}
  creature_type: {type: list, of: choice}
  ability_scores: text
  height: text
  weight: text
