name: Cellar Toad
size: Small
type: beast
alignment: unaligned
armor_class: 11
hit_points: 2d6 + 2
speed: 20 ft., swim 20 ft.
abilities: {str: 8, dex: 12, con: 13, int: 2, wis: 10, cha: 4}
senses: darkvision 30 ft., passive Perception 10
challenge: 1/8
actions:
  - name: Tongue
    text: "*Melee Weapon Attack:* +3 to hit, reach 10 ft. *Hit:* 3 (1d4 + 1) bludgeoning damage."
text: It sits behind the oldest barrel, and has opinions about visitors.
