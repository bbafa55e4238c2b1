plural: classes
mixins: [lore]
fields:
  hit_dice: {type: dice, column: true}
  primary_ability: {type: text, column: true}
  saving_throws:
    type: list
    of: choice
    values: [str, dex, con, int, wis, cha]
    synonyms: {strength: str, dexterity: dex, constitution: con, intelligence: int, wisdom: wis, charisma: cha}
    facet: true
    column: true
  armor: {type: text, aliases: [armour]}
  weapons: text
  tools: text
  skills: text
  spellcasting:
    type: choice
    values: [full, half, artificer, third, pact]
    synonyms: {1/2: half, 1/3: third}
    facet: true
  spellcasting_ability:
    type: choice
    values: [str, dex, con, int, wis, cha]
    synonyms: {strength: str, dexterity: dex, constitution: con, intelligence: int, wisdom: wis, charisma: cha}
  subclass_title: text
  columns: columns
  spell_slots: slots
  equipment: prose
  multiclassing: prose
  features: {type: blocks, leveled: true}
