name: Wrecker Captain
copy: Causeway Wrecker
hp: 58 (9d8 + 18)
str: 16
con: 14
cha: 15
skills: Deception +4, Stealth +3
cr: 2
actions:
  - name: Multiattack
    text: The captain strikes twice with the [[Fen Pike|pike]].
  - name: Fen Pike
    text: "*Melee Weapon Attack:* +5 to hit, reach 10 ft., one target. *Hit:* 8 (1d10 + 3) piercing damage."
bonus_actions:
  - name: Unshutter (2/Day)
    text: The captain opens a dark lantern and casts {@spell Beckoning Light} (DC 12).
text: Behind every gang of [[Causeway Wrecker|wreckers]] is a lamplighter who was passed over for promotion.
