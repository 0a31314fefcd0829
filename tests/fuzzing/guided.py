"""Coverage-guided fuzzing with atheris, which is not among the test dependencies.

python -m tests.fuzzing.guided TARGET FOLDER [-max_total_time=300]

FOLDER collects the inputs that reach new code, and any that crash.
"""

import random
import sys
from pathlib import Path

import atheris

with atheris.instrument_imports(include=["obu_core", "dmi_app"]):
    from tests.fuzzing.targets import TARGETS, damaged


def main(name, folder, *options):
    target, corpus = TARGETS[name], Path(folder)
    corpus.mkdir(parents=True, exist_ok=True)
    for number, sample in enumerate(target.samples()):
        (corpus / f"sample-{number}").write_bytes(sample)

    def mutate(data, max_size, seed):
        if seed % 4 == 0 or not target.is_text:
            return atheris.Mutate(data, max_size)
        return damaged(data, random.Random(seed), is_text=True)[:max_size]

    arguments = [sys.argv[0], str(corpus), f"-artifact_prefix={corpus}/", "-timeout=60", *options]
    atheris.Setup(arguments, target.read, custom_mutator=mutate)
    atheris.Fuzz()


if __name__ == "__main__":
    main(*sys.argv[1:])
