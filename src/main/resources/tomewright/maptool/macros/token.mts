[h, if(isGM() == 0): return(0, "")]
[h, if(argCount() > 1): twMacro = "compendium/entry@this"; twMacro = "compendium/pick@this"]
[h, if(argCount() > 0): twArguments = macro.args; twArguments = json.append("", "creature")]
[h, macro(twMacro): twArguments]
[h: twEntry = macro.return]
[h, if(json.isEmpty(twEntry)): return(0, "")]

<!-- Every value that a token is created with runs as a macro, so no words of an author are among them. -->
[h: twToken = json.get(twEntry, "token")]
[h: twCenter = getViewCenter(0, "json")]
[h: twId = createToken(json.set("{}", "name", "Token", "tokenImage", json.get(twToken, "image"), "size", json.get(twToken, "size"), "x", json.get(twCenter, "centerX"), "y", json.get(twCenter, "centerY")))]

[h: setName(json.get(twToken, "name"), twId)]
[h: setGMNotes(json.get(twEntry, "text"), twId)]
[h: twProperties = json.get(twToken, "properties")]
[h, foreach(twKey, twProperties): setProperty(twKey, json.get(twProperties, twKey), twId)]
[h: macro.return = twId]
