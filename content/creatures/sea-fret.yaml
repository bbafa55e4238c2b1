name: Sea Fret
size: Huge
type: elemental
alignment: neutral
ac: 14
hp: 90 (12d12 + 12)
speed: 0 ft., fly 30 ft. (hover)
abilities: {str: 6, dex: 18, con: 13, int: 5, wis: 12, cha: 8}
vulnerabilities: thunder
resistances: bludgeoning, piercing, slashing
immunities: cold, poison
senses: blindsight 60 ft., passive Perception 11
cr: 5
environments: [causeway, open water]
traits:
  - name: Fog with a Purpose
    text: The fret can share other creatures' spaces. Those inside it see no farther than 5 feet.
actions:
  - name: Multiattack
    text: The fret reaches out twice.
  - name: Clammy Hand
    text: >
      *Melee Spell Attack:* +7 to hit, reach 10 ft., one creature. *Hit:* 14 (3d6 + 4) cold damage, and a
      [[Waterlogged|waterlogged]] target is [[Fenchilled|fenchilled]].
text: Ordinary fog goes the same way as the wind. Keep a {@spell Bittern's Boom} ready for the other sort.
