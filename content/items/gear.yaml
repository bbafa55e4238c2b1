# The anchor &gear names the first entry, and << merges it into the others.
- &gear
  name: Smudge Pot
  category: adventuring gear
  cost: 5 sp
  weight: 2
  text: A clay pot of smoldering peat. For 8 hours it keeps insects 5 feet away, even those of a {@spell Midge Veil}.

- <<: *gear
  name: Mud Pattens
  weight: 3
  text: Boards that strap under your boots. You are 5 feet slower, and have advantage on checks for {@rule Soft Ground}.

- <<: *gear
  name: Pepper Gin
  weight: 1
  text: One swallow lets you ignore being [[Fenchilled|fenchilled]] for an hour. A flask holds four, and also strips paint.
