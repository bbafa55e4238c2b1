[h: twIndex = data.getStaticData("@this", "compendium/index.json")]
[h: twPrefix = json.get(twIndex, "prefix")]
[h: defineFunction(twPrefix + ".open", "compendium/open@this", 1)]
[h: defineFunction(twPrefix + ".browse", "compendium/browse@this", 1)]
[h: defineFunction(twPrefix + ".pick", "compendium/pick@this", 1)]
[h: defineFunction(twPrefix + ".find", "compendium/find@this", 1)]
[h: defineFunction(twPrefix + ".entry", "compendium/entry@this", 1)]
[h: defineFunction(twPrefix + ".token", "compendium/token@this", 1)]

<!-- MapTool keeps one macro for an event, so this one calls those of the author. -->
[h: twOwn = json.get(twIndex, "onInit")]
[h, foreach(twMacro, twOwn), macro(twMacro + "@this"): ""]
