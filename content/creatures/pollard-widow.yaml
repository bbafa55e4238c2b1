name: Pollard Widow
size: Huge
type: plant
alignment: neutral evil
ac: 16 (bark)
hp: 157 (15d12 + 60)
speed: 15 ft.
abilities: {str: 21, dex: 8, con: 19, int: 12, wis: 15, cha: 16}
senses: tremorsense 60 ft., passive Perception 12
languages: Common, Sylvan
cr: 8
environments: [bog, reedbed]
traits:
  - name: Cut and Come Again
    text: After she takes slashing damage, the widow lashes once more on her next turn.
actions:
  - name: Multiattack
    text: The widow lashes three times.
  - name: Withy Lash
    text: "*Melee Weapon Attack:* +8 to hit, reach 20 ft., one target. *Hit:* 15 (3d6 + 5) slashing damage."
  - name: Green Lawn (1/Day)
    text: The widow casts {@spell Borrowed Shore} (DC 14).
text: Every third winter for two centuries, someone cut off this willow's head to make baskets. She has taken up weaving herself.
