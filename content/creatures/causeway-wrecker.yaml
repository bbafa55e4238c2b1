name: Causeway Wrecker
size: Medium
type: humanoid
alignment: neutral evil
ac: 13 (eelskin coat)
hp: 22 (4d8 + 4)
speed: 30 ft.
abilities: {str: 14, dex: 13, con: 12, int: 10, wis: 11, cha: 10}
skills: Deception +2, Stealth +3
senses: passive Perception 10
languages: Common
cr: 1/2
environments: [causeway, town]
traits:
  - name: Stilts
    text: The wrecker wades 4 feet of water at full speed and cannot be [[Mired|mired]] while upright.
actions:
  - name: Fen Pike
    text: "*Melee Weapon Attack:* +4 to hit, reach 10 ft., one target. *Hit:* 6 (1d8 + 2) piercing damage."
text: Wreckers move the lamps ten paces to the left, and wait. They would tell you that they have never killed anyone.
