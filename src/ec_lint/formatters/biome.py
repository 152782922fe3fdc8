"""Biome has a table of settings for all files, one for each language, and both again in each override."""

from __future__ import annotations

from ec_lint.formatters.project import Found, strings
from ec_lint.formatters.use import Use, tables_in

_LANGUAGES = {"json": "json", "jsonc": "json", "css": "css", "graphql": "graphql", "gql": "graphql"}


def read(use: Use) -> None:
    language = _LANGUAGES.get(use.path.rpartition(".")[2], "javascript")
    configs = use.configs()
    overrides = [one for config in configs for one in tables_in(config, "overrides")]
    overrides = [one for one in overrides if _is_listed(use, one) and not _is_excepted(use, one)]
    tables = [config.within(*keys) for keys in (("formatter",), (language, "formatter")) for config in configs]
    tables += [one.within(*keys) for one in overrides for keys in (("formatter",), (language, "formatter"))]
    reads_editorconfig = False
    for table in tables:
        use.take(table)
        if (is_enabled := table.get("enabled")) is not None:
            use.applies = bool(is_enabled)
        if (is_asked := table.get("useEditorconfig")) is not None:
            reads_editorconfig = is_asked is True
    use.reads = use.reads if reads_editorconfig else ()
    for table in (config.within(key) for config in configs for key in ("files", "formatter")):
        use.applies &= _is_listed(use, table)
        use.skipped_by = table.path if _is_excepted(use, table) else use.skipped_by


def _is_listed(use: Use, table: Found) -> bool:
    """Version 2 has one list, with `!` for exceptions. Version 1 had two."""
    globs = [glob for glob in strings(table.get("includes")) if not glob.startswith("!")]
    if globs:
        return use.is_in(globs, table, is_anchored=True)
    return not table.get("include") or use.is_in(table.get("include"), table)


def _is_excepted(use: Use, table: Found) -> bool:
    globs = ["**", *strings(table.get("includes"))]
    return use.is_in(table.get("ignore"), table) or not use.is_in(globs, table, is_anchored=True)
