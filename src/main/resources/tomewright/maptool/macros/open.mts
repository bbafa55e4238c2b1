[h: twIndex = data.getStaticData("@this", "compendium/index.json")]
[h: twPlace = twIndex]
[h, if(argCount() == 1): twPlace = json.get(json.get(twIndex, "kinds"), lower(arg(0)))]
[h, if(argCount() > 1), code: {
  [h, macro("compendium/entry@this"): macro.args]
  [h: twPlace = macro.return]
}]
[h, if(json.isEmpty(twPlace)): return(0, "")]

[h: html.frame5(json.get(twIndex, "frame"), json.get(twPlace, "url"), "width=560; height=700")]
[h: macro.return = json.get(twPlace, "url")]
