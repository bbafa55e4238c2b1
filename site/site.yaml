title: The Fenlight Compendium
description: Spells, creatures and rules for fifth-edition adventures in a drowned fen country.
sources:
  almanac:
    name: The Lamplighter's Almanac
    abbreviation: LA
    version: "1.0"
    license: MIT
    attribution: Written for the Tomewright project.
  psalter:
    name: The Drowned Psalter
    abbreviation: DP
    version: "1.0"
    license: MIT
    attribution: Written for the Tomewright project.
