"""Fuzzes the parsers of ec-lint with atheris. Needs `pip install atheris`.

    python scripts/fuzz.py TARGET [-max_total_time=300] [libFuzzer's other options]

An input that breaks a promise is saved in build/fuzz; naming that file after the target runs it again.
"""

import sys
from pathlib import Path

import atheris

ROOT = Path(__file__).resolve().parent.parent
sys.path.insert(0, str(ROOT / "tests"))

with atheris.instrument_imports(include=["ec_lint"]):
    import promises

    promises.load_every_module()


def main():
    if len(sys.argv) < 2 or sys.argv[1] not in promises.TARGETS:
        sys.exit(f"{__doc__}\nThe targets are: {', '.join(promises.TARGETS)}")
    name, options = sys.argv[1], sys.argv[2:]
    holds, seeds = promises.TARGETS[name]
    corpus = ROOT / "build" / "fuzz" / name
    corpus.mkdir(parents=True, exist_ok=True)
    for number, seed in enumerate(seeds):
        (corpus / f"seed-{number}").write_bytes(seed)
    inputs = [] if any(not option.startswith("-") for option in options) else [str(corpus)]
    atheris.Setup([sys.argv[0], f"-artifact_prefix={corpus}-", "-max_len=600", "-timeout=10", *options, *inputs], holds)
    atheris.Fuzz()


if __name__ == "__main__":
    main()
