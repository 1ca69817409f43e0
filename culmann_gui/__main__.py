"""`python -m culmann_gui` is the `culmann` command."""

from culmann_gui.cli import main

if __name__ == "__main__":
    raise SystemExit(main())
