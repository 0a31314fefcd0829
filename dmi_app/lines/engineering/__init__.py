"""Works out a planned line's fixed equipment: where the balise groups lie and what they say."""
