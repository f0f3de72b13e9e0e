# These tools look for their plugins as npm lays them out.
nodeLinker: hoisted
ignoreScripts: true
