[h, if(argCount() < 2): return(0, "")]
[h: twKinds = json.get(data.getStaticData("@this", "compendium/index.json"), "kinds")]
[h: twKind = lower(arg(0))]
[h, if(json.contains(twKinds, twKind) == 0): return(0, "")]

[h: twFile = data.getStaticData("@this", json.get(json.get(twKinds, twKind), "entries"))]
[h: twId = json.get(json.get(twFile, "ids"), lower(arg(1)))]
[h, if(twId == ""): return(0, "")]
[h: macro.return = json.get(json.get(twFile, "entries"), twId)]
