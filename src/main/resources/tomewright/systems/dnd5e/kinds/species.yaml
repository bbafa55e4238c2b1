plural: species
aliases: [race]
fields:
  size: {type: list, of: choice, values: [tiny, small, medium, large, huge, gargantuan], facet: true, column: true}
  speed: {type: speed, column: true}
  traits: blocks
