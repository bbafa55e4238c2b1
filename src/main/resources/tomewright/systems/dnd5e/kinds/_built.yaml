# For things that are built and can be broken.
fields:
  size: {type: choice, facet: true, column: true}
  armor_class: {type: armor_class, aliases: [ac]}
  hit_points: {type: hit_points, aliases: [hp]}
  speed: speed
  abilities: abilities
  vulnerabilities: {type: list, of: choice}
  resistances: {type: list, of: choice}
  immunities: {type: list, of: choice}
  condition_immunities: {type: list, of: choice}
  senses: list
