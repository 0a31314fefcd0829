"""Values for any layout, and a few fixed ones."""

from obu_core.language import Field, Repeat, Rest, Text, When, balise_telegram, message

HEADER = {"M_VERSION": 32, "N_PIG": 0, "N_TOTAL": 0, "M_DUP": 0, "M_MCOUNT": 255}
HEADER |= {"NID_C": 21, "NID_BG": 18, "Q_LINK": 1}
FROM_TRACK = {"T_TRAIN": 100, "M_ACK": 0, "NID_LRBG": 21 << 14 | 18}
FROM_TRAIN = {"T_TRAIN": 100, "NID_ENGINE": 7}
TSR = {"Q_DIR": 1, "Q_SCALE": 1, "NID_TSR": 1, "D_TSR": 500, "L_TSR": 200, "Q_FRONT": 0, "V_TSR": 8}


def telegram(*packets, **header):
    return balise_telegram(HEADER | header, packets)


def general_message(*packets, version=32):
    return message(24, FROM_TRACK, packets, version)


def random_values(items, variables, rng, latest=None):
    """Any raw values, spare ones too, leaning towards those that conditions test."""
    latest = {} if latest is None else latest
    values = {}
    for item in items:
        if isinstance(item, Field):
            size = 1 << variables[item.name].bits
            values[item.key] = latest[item.key] = rng.choice([0, 1, 2, 102, -1, rng.randrange(size)]) % size
        elif isinstance(item, When) and latest[item.key] in item.values:
            values |= random_values(item.items, variables, rng, latest)
        elif isinstance(item, Repeat):
            count = item.least + rng.randrange(3)
            values[item.key] = [random_values(item.items, variables, rng, latest) for _ in range(count)]
        elif isinstance(item, Text):
            values[item.key] = rng.randbytes(rng.randrange(20)).decode("latin-1")
        elif isinstance(item, Rest):
            values[item.key] = "".join(rng.choices("01", k=rng.randrange(30)))
    return values


def names_in_order(items):
    """The variables as the standard prints a layout."""
    for item in items:
        if isinstance(item, When):
            yield from names_in_order(item.items)
        elif isinstance(item, Repeat):
            row = list(names_in_order(item.items))
            yield from [*row * item.leading, item.counter, *row]
        elif isinstance(item, Text):
            yield from ("L_TEXT", "X_TEXT")
        elif not isinstance(item, Rest):
            yield item.name
