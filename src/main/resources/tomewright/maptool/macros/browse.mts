[h, macro("compendium/pick@this"): macro.args]
[h: twEntry = macro.return]
[h, if(json.isEmpty(twEntry)): return(0, "")]

[h, macro("compendium/open@this"): json.append("", json.get(twEntry, "kind"), json.get(twEntry, "id"))]
[h: macro.return = twEntry]
