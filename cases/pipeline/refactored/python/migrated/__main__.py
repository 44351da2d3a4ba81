"""Starts the program that the first argument names."""

import sys

from migrated.application.program import Program
from migrated.runtime.core.launcher import launch


def main(arguments: list[str]) -> int:
    match arguments[0] if arguments else "prepare":
        case "prepare":
            return Program.start_prepare(arguments[1:])
        case "cleaning":
            return Program.start_cleaning(arguments[1:])
        case _:
            print("Name one of these programs: prepare, cleaning", file=sys.stderr)
            return 2


if __name__ == "__main__":
    sys.exit(launch(main, sys.argv[1:]))
