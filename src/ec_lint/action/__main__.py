import sys

from ec_lint.action.step import main
from ec_lint.cli.main import guarded

if __name__ == "__main__":
    sys.exit(guarded(main))
