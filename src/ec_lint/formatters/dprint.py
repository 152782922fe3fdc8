"""dprint formats the files of its plugins, and each plugin has a table of settings."""

from __future__ import annotations

from ec_lint.formatters.project import strings
from ec_lint.formatters.use import Use

# By a word in a plugin's address: its table, and the endings of its files.
_PLUGINS = {
    "typescript": ("typescript", "js jsx mjs cjs ts tsx mts cts"),
    "json": ("json", "json jsonc"),
    "toml": ("toml", "toml"),
    "markdown": ("markdown", "md markdown"),
    "malva": ("malva", "css scss less"),
    "markup_fmt": ("markup", "html vue svelte astro"),
    "pretty_yaml": ("yaml", "yml yaml"),
    "pretty_graphql": ("graphql", "graphql gql"),
    "ruff": ("ruff", "py pyi"),
}


def read(use: Use) -> None:
    configs, ending = use.configs(), use.path.rpartition(".")[2]
    addresses = [address for config in configs for address in strings(config.get("plugins"))]
    plugins = (plugin for word, plugin in _PLUGINS.items() if any(f"/{word}" in one for one in addresses))
    table = next((table for table, endings in plugins if ending in endings.split()), "")
    use.applies = bool(table)
    # Markdown's lists are aligned with their markers, whatever the width.
    use.defaults = {} if table == "markdown" else use.defaults | ({"indent_size": "4"} if table == "ruff" else {})
    for config in configs:
        use.take_all(config)
        if config.get("includes") and not use.is_in(config.get("includes"), config):
            use.applies = False
    for config in configs:
        use.take(config.within(table))
    if table == "markdown":
        use.written = [setting for setting in use.written if not setting.key.startswith("indent")]
