import os
import sys

if __name__ == "__main__":
    # `python -m` puts the working directory first, where a checked file could stand in for a module.
    if sys.path[:1] == [os.getcwd()]:
        del sys.path[0]
    from ec_lint.cli.main import run

    run()
