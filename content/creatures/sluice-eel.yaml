name: Sluice Eel
size: Small
type: beast
alignment: unaligned
ac: 12
hp: 13 (3d6 + 3)
speed: 10 ft., swim 40 ft.
abilities: {str: 11, dex: 15, con: 12, int: 2, wis: 10, cha: 4}
skills: Stealth +4
senses: blindsight 30 ft., passive Perception 10
cr: 1/4
environments: [open water, ruins]
traits:
  - name: Overland
    text: The eel breathes both air and water, and fits through any gap that would admit a thumb.
actions:
  - name: Bite
    text: "*Melee Weapon Attack:* +4 to hit, reach 5 ft., one target. *Hit:* 5 (1d6 + 2) piercing damage."
text: Rent in Stiltwick is reckoned in eels. Now and then the rent bites back.
