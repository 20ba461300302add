"""Fuzz the parsers for as long as asked: python -m tests.fuzz.long_run [--seconds S] [NAME...]

Each place that crashes is printed once, with the --seed that repeats it.
"""

import os
import sys
import time
import traceback
from argparse import ArgumentParser
from itertools import count
from tempfile import TemporaryDirectory

from tests.fuzz.targets import attempt, targets


def run(name, first_seed, seconds):
    """The number of places that crashed."""
    end, places = time.monotonic() + seconds, set()
    for seed in count(first_seed):
        try:
            attempt(name, seed)
        except Exception as error:
            frames = traceback.extract_tb(error.__traceback__)
            own = [frame for frame in frames if "scload_" in frame.filename][-1:] or frames[-1:]
            if (place := f"{own[0].filename}:{own[0].lineno}") not in places:
                places.add(place)
                print(f"{name} --seed {seed}: {place}: {error!r:.200}")
        if time.monotonic() >= end:
            break
    print(f"{name}: {seed - first_seed + 1:,} inputs, {len(places)} places crashed")
    return len(places)


def main():
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("names", nargs="*", metavar="NAME", help=", ".join(targets()))
    parser.add_argument("--seconds", type=float, default=600)
    parser.add_argument("--seed", type=int, default=0)
    options = parser.parse_args()
    names = options.names or list(targets())
    with TemporaryDirectory() as home:
        os.environ["SCLOAD_HOME"] = home  # away from the user's import profiles
        return int(sum(run(name, options.seed, options.seconds / len(names)) for name in names) > 0)


if __name__ == "__main__":
    sys.exit(main())
