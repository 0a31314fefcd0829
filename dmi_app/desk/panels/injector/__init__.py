"""Sends any balise group, loop or radio message to the train, from a preset or a form."""
