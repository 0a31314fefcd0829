"""Plays a run further."""


def prepare(run):
    """Until its start conditions have their verdict."""
    while run.current == 0:
        run.cycle()


def finish(run):
    """To its end, or until it waits for the user."""
    while not run.finished and run.cycle():
        pass
