name: Wandering Eyot
size: Gargantuan
type: monstrosity
alignment: unaligned
ac: 18 (turf and shell)
hp: 248 (16d20 + 80)
speed: 15 ft., swim 30 ft.
abilities: {str: 25, dex: 6, con: 21, int: 4, wis: 14, cha: 7}
saves: Con +9, Wis +6
senses: tremorsense 120 ft., passive Perception 12
cr: 12
environments: [open water]
traits:
  - name: Good Camping
    text: Asleep, the eyot passes for an island. Even a {@spell Marsh Lantern} leans toward it.
actions:
  - name: Multiattack
    text: The eyot snaps once and wallows once.
  - name: Snap
    text: "*Melee Weapon Attack:* +11 to hit, reach 15 ft., one target. *Hit:* 46 (6d12 + 7) piercing damage."
  - name: Wallow
    text: Creatures on the eyot or within 10 feet take 21 (6d6) bludgeoning damage, halved by a DC 17 Dexterity save.
text: A terrapin with alders on its back. It appears on three charts of Heron Mere, and all three were right at the time.
