name: Lampwarden
text: >
  Somebody has to walk the causeway at dusk with a ladder and a can of oil. Lampwardens do, and the flame that they tend
  has come to know them.
hit_dice: d10
primary_ability: Wisdom
saving_throws: con, wis
armor: Light armor, medium armor
weapons: Simple weapons, fen pikes
tools: Vehicles (water)
skills: Choose two from Athletics, Insight, Nature, Perception and Survival
spellcasting: half
spellcasting_ability: wis
subclass_title: Round
equipment: |
  - a [[Fen Pike]], or any two simple weapons
  - leather armor and a hooded lantern
  - five flasks of oil and 2d4 × 10 gp
multiclassing: You need Wisdom 13. You gain proficiency with light armor and with vehicles (water).
columns:
  Wicks: {1: 2, 5: 3, 9: 4, 13: 5, 17: 6}
  Flare: {1: 1d6, 5: 1d8, 11: 1d10, 17: 1d12}
features:
  - name: Warden's Lamp
    level: 1
    text: |
      One lantern is yours, and no wind or rain puts it out. You have the wicks that the table shows, and trim new ones
      when you finish a long rest. As a bonus action, burn one for either effect.

      ### Flare

      A creature in the lamp's bright light makes a Constitution save against 8 + your proficiency bonus + your Wisdom
      modifier. If it fails, it takes radiant damage equal to your Flare die.

      ### True Light

      A creature that can see the lamp is no longer [[Lantern-Led]].
  - name: Causeway Legs
    level: 1
    text: You have advantage on checks to avoid being [[Mired]], and always know the way to the last lamp that you lit.
  - name: Spellcasting
    level: 2
    text: >
      You read spells in the flame. After a long rest, prepare as many druid spells as your Wisdom modifier + half your
      level, of levels that you have slots for. Your lamp is your focus, and you know {@spell Marsh Lantern}.
  - name: Round
    level: 3
    text: You are given a stretch of the fen to walk. It teaches you something now, and again at levels 7 and 15.
  - name: Ability Score Improvement
    level: 4, 8, 12, 16, 19
    text: Add 2 points to your ability scores, shared as you like. No score may pass 20.
  - name: Pike and Lamp
    level: 5
    text: Your Attack action gives you two attacks, and you can hang your lamp from a weapon that has reach.
  - name: Banked Coals
    level: 6
    text: Allies within 10 feet of your lamp cannot become [[Fenchilled]].
  - name: Spare Oil
    level: 10
    text: You regain one wick when you finish a short rest, or all of them after a [[Dry Rest]].
  - name: Lamp to Lamp
    level: 14
    text: As an action, burn two wicks to step to any lamp within 1 mile that you lit tonight.
  - name: Long Beam
    level: 18
    text: Your lamp's light reaches three times as far, and no fog dims it.
  - name: Last Light
    level: 20
    text: When you would drop to 0 hit points, you may burn all your wicks instead, and regain 2d12 hit points for each.
lore: |
  The first wardens were ferrymen's widows, who kept a light in the window and then, when nobody came home by it, carried
  the light further out. The order still has no hall and no master. It has a rota.
