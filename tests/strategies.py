"""Strategies that make one draw for a whole value. Hypothesis spends more on each draw than most checks take."""

from hypothesis import strategies as st


def lists_of(items, *, min_size=0, max_size):
    items = list(items)
    assert len(items) <= 256
    return st.binary(min_size=min_size, max_size=max_size).map(lambda picks: [items[n % len(items)] for n in picks])


def some_of(choices):
    """Dictionaries in which each key is missing half the time, and otherwise has one of its values."""

    def picked(picks):
        pairs = zip(choices.items(), picks, strict=True)
        return {key: values[n // 2 % len(values)] for (key, values), n in pairs if n % 2}

    return st.binary(min_size=len(choices), max_size=len(choices)).map(picked)
