plural: spells
fields:
  level: {type: integer, required: true, min: 0, words: {cantrip: 0}, facet: true, column: true}
  school:
    type: choice
    values: [abjuration, conjuration, divination, enchantment, evocation, illusion, necromancy, transmutation]
    facet: true
    column: true
  casting_time: {type: time, facet: true, column: true}
  range: {type: range, column: true}
  area: {type: area, facet: true}
  components: {type: components, facet: true}
  duration: duration
  concentration: {type: flag, facet: true}
  ritual: {type: flag, facet: true}
  classes: {type: list, of: choice, facet: true}
  damage:
    type: map
    fields:
      base: dice
      type:
        type: choice
        values: [acid, bludgeoning, cold, fire, force, lightning, necrotic, piercing, poison, psychic, radiant,
                 slashing, thunder]
  save:
    type: map
    fields:
      ability:
        type: choice
        values: [str, dex, con, int, wis, cha]
        synonyms: {strength: str, dexterity: dex, constitution: con, intelligence: int, wisdom: wis, charisma: cha}
      description: text
  higher_levels: {type: scaling, aliases: [at_higher_levels]}
indexes: [classes, level, school]
group: level
