# A copy starts from another entry and gives only what differs.
name: Grandfather Eel
copy: Sluice Eel
size: Large
ac: 13 (scarred hide)
hp: 60 (8d10 + 16)
str: 18
con: 15
cr: 2
traits:
  - name: Full of Hooks
    text: A creature that grapples the eel takes 3 (1d6) piercing damage.
actions:
  - name: Bite
    text: >
      *Melee Weapon Attack:* +6 to hit, reach 10 ft., one target. *Hit:* 17 (3d8 + 4) piercing damage, and the
      eel drags the target 10 feet toward deep water.
text: A [[Sluice Eel]] that never went to sea does not stop growing. Every mere has one, and every village a name for it.
