# A list of entries in one file. The folder's name gives their kind.
- name: Reed Whisper
  level: cantrip
  school: illusion
  casting_time: 1 bonus action
  range: 120 feet
  components: S, M (a split reed)
  duration: 1 round
  classes: [bard, druid, ranger]
  text: >
    Up to twelve words seem to come from a growing plant that you can see within range. A listener whom you
    name hears them plainly. Everyone else hears wind.

- name: Leech's Kiss
  level: cantrip
  school: necromancy
  casting_time: 1 action
  range: 30 feet
  components: V, S
  duration: Instantaneous
  classes: [sorcerer, warlock, wizard]
  damage: {base: 1d6, type: necrotic}
  save: {ability: con, description: no effect}
  text: |
    A small, three-cornered wound opens on a creature you can see. Unless it makes a Constitution save, it
    takes 1d6 necrotic damage and you gain 1 temporary hit point.

    The damage grows with you: 2d6 from 5th level, 3d6 from 11th and 4d6 from 17th.
