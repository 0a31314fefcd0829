"""The forms and the transcript of a call, which the driver's phone and the trainer's panel share."""
