"""Check and fix files against their EditorConfig properties."""

__version__ = "0.3.0"
__all__ = ["EcLintError", "Finding", "check", "fix", "properties"]

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ec_lint.api import EcLintError, Finding, check, fix, properties
else:

    def __getattr__(name: str) -> object:
        if name not in __all__:
            raise AttributeError(f"module 'ec_lint' has no attribute {name!r}")
        from ec_lint import api  # late: the command imports this package too, and does not need the API

        return getattr(api, name)
