plural: creatures
aliases: [monster]
fields:
  size: {type: choice, values: [tiny, small, medium, large, huge, gargantuan], facet: true, column: true}
  type:
    type: choice
    values: [aberration, beast, celestial, construct, dragon, elemental, fey, fiend, giant, humanoid, monstrosity,
             ooze, plant, undead]
    note: subtype
    facet: true
    column: true
  subtype: text
  alignment: choice
  armor_class: {type: armor_class, aliases: [ac, armour_class], facet: true}
  initiative: {type: integer, signed: true, or_text: true}
  hit_points: {type: hit_points, aliases: [hp], facet: true}
  speed: {type: speed, facet: true}
  abilities: abilities
  saves: {type: bonuses, aliases: [saving_throws]}
  skills: bonuses
  vulnerabilities: {type: list, of: choice, aliases: [damage_vulnerabilities]}
  resistances: {type: list, of: choice, aliases: [damage_resistances], facet: true}
  immunities: {type: list, of: choice, aliases: [damage_immunities], facet: true}
  condition_immunities: {type: list, of: choice}
  senses: list
  languages: list
  challenge: {type: challenge, aliases: [cr, challenge_rating], facet: true, column: true}
  environments: {type: list, of: choice, facet: true}
  traits: blocks
  actions: blocks
  bonus_actions: blocks
  reactions: blocks
  legendary_actions: blocks
  mythic_actions: blocks
  lair_actions: blocks
  regional_effects: blocks
indexes: [type, challenge, environments]
