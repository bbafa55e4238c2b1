# Several YAML documents in one file, one entry each.
name: Salt the Threshold
level: 4
school: abjuration
ritual: true
casting_time: 10 minutes
range: Touch
components: V, S, M (grey sea salt worth 50 gp, which the spell consumes)
duration: 8 hours
classes: [cleric, druid, wizard]
text: >
  You salt the doorway of one room or the rail of one boat. Flood and fog stop at the line. An undead or fey
  creature can cross only with a Charisma save, and may try once an hour. A [[Drowned Ringer]] that fails
  will stand outside and knock, politely, until morning.
---
name: Turn the Tide
tags: [water]
level: 4
school: abjuration
casting_time: 1 reaction, when a creature you can see within range damages you
range: 60 feet
components: V, S
duration: Instantaneous
classes: [cleric, sorcerer, wizard]
damage: {base: 4d8, type: cold}
save: {ability: str, description: no effect}
text: >
  The blow runs up you like a wave on shingle, and runs back. You take half its damage. Unless the attacker
  makes a Strength save, it takes 4d8 cold damage and is [[Waterlogged|waterlogged]].
