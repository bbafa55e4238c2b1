name: Walking Weir
size: Large
type: construct
alignment: unaligned
ac: 16 (bog oak)
hp: 133 (14d10 + 56)
speed: 25 ft.
abilities: {str: 20, dex: 8, con: 18, int: 3, wis: 10, cha: 1}
immunities: poison, psychic
condition_immunities: [charmed, lantern-led, mired]
senses: blindsight 60 ft., passive Perception 10
cr: 6
environments: [causeway, ruins]
actions:
  - name: Multiattack
    text: The weir swings both paddles.
  - name: Paddle
    text: "*Melee Weapon Attack:* +8 to hit, reach 10 ft., one target. *Hit:* 18 (3d8 + 5) bludgeoning damage."
  - name: Open the Gate (Recharge 5–6)
    text: Water bursts out in a 40-foot line for 27 (6d8) bludgeoning damage, halved by a DC 15 Strength save.
text: >
  The drainers built forty to keep the channels clear. Nine still work, and class a boat as a blockage. They
  obey whoever holds the [[Dykemaster's Key]].
