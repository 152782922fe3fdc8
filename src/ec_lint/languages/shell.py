"""The shell's quoting and here-documents, and its parentheses, which `case` leaves unpaired."""

from __future__ import annotations

import re

from ec_lint.languages import styles, tokens
from ec_lint.languages.families.line_ends import LineEnds
from ec_lint.languages.language import Language
from ec_lint.languages.tokens import CLOSES, OPENS
from ec_lint.syntax import forms
from ec_lint.syntax.forms import Quote
from ec_lint.syntax.lexer import Forms, Lexer
from ec_lint.syntax.marks import BODY, CLOSE, CLOSERS, COMMENT, LITERAL, OPEN, OPENERS, PATTERN_END
from ec_lint.text.patterns import compiled, end_of

_WORD_START = rb"(?<![^\s;&|()].)"
_TAG = rb"""(?:[^\s;&|<>()'"`]|'[^'\n]{0,200}'|"[^"\n]{0,200}"){1,200}"""
_DEEPEST_SUBSTITUTION, _LONGEST_LAUNCHER = 50, 8000


def _heredoc(lexer: Lexer, token: re.Match[bytes]) -> int:
    tag = token["tag"].translate(None, b"\"'\\")
    lexer.await_heredoc(token.end(), forms.terminator(lexer.text, tag, b"\t" if token["indented"] else b""))
    return lexer.fill(token.start(), token.end(), LITERAL)


def _arithmetic(lexer: Lexer, token: re.Match[bytes]) -> int:
    """Here `<<` is a shift."""
    closed = compiled(rb"(?:[^()'\"]|\((?:[^()]|\([^()]{0,200}\)){0,200}\)){0,400}\)\)").match(lexer.text, token.end())
    if closed:
        lexer.code[token.end() : closed.end() - 2] = closed[0][:-2].translate(_WITHOUT_BRACKETS)
        return closed.end()
    lexer.open += [b"(", b"("]
    return token.end()


def _regular_expression(lexer: Lexer, token: re.Match[bytes]) -> int:
    """Within its parentheses a blank or a line break is a part of it:  `[[ $name =~ ^(a b|c)$ ]]`"""
    depth = 0
    for stop in compiled(rb"""\\[\s\S]|'[^']*'|"[^"]*"|[()\s]""").finditer(lexer.text, token.end()):
        depth += (stop[0] == b"(") - (stop[0] == b")")
        if depth < 0 or (not depth and stop[0].isspace()):
            return lexer.fill(token.end(), stop.start(), LITERAL)
    return lexer.unclosed(token.end())


def _extended_pattern(lexer: Lexer, token: re.Match[bytes]) -> int:
    """Its blanks and line breaks are a part of it:  `@(one two|three)`"""
    depth = 1
    for stop in compiled(rb"""\\[\s\S]|'[^']*'|"[^"]*"|[()]""").finditer(lexer.text, token.end()):
        depth += (stop[0] == b"(") - (stop[0] == b")")
        if not depth:
            return lexer.fill(token.start(), stop.end(), LITERAL)
    return lexer.unclosed(token.start())


def _open(lexer: Lexer, token: re.Match[bytes]) -> int:
    start = token.start()
    # A subshell holds statements, as a block does; an array or a substitution is part of one.
    is_subshell = not start or lexer.text[start - 1] in b" \t\n;&|!"
    lexer.open.append(b"{" if is_subshell else b"(")
    lexer.code[start] = lexer.open[-1][0]
    return token.end()


def _close(lexer: Lexer, token: re.Match[bytes]) -> int:
    innermost = lexer.open[-1] if lexer.open else b"case"
    if innermost == b"case":
        lexer.code[token.start()] = PATTERN_END
        return token.end()
    lexer.open.pop()
    if innermost == b'"':
        return _double_quoted_from(lexer, token.end(), token.end())
    lexer.code[token.start()] = forms.PAIRS[innermost][0]
    return token.end()


def _case(lexer: Lexer, token: re.Match[bytes]) -> int:
    if token[0].startswith(b"case"):
        lexer.open.append(b"case")
    elif lexer.open and lexer.open[-1] == b"case":
        lexer.open.pop()
    return token.start() + 4


def _double_quoted_from(lexer: Lexer, start: int, at: int) -> int:
    """Masks up to the closing quote, or up to a `$(`, after whose `)` the string is taken up again."""
    while stop := compiled(rb'\\[\s\S]|"|`|\$\{|\$\(\(?').search(lexer.text, at):
        at = stop.end()
        if stop[0] == b'"':
            return lexer.fill(start, at, LITERAL)
        if stop[0] == b"$(":
            lexer.open.append(b'"')
            return lexer.fill(start, at - 1, LITERAL) + 1
        if stop[0] == b"`":
            at = _BACKQUOTE.end(lexer, stop.start(), at)
        elif stop[0] == b"${":
            at = _expansion_end(lexer, at, quoted=True)
    return lexer.unclosed(start)


def _expansion_end(lexer: Lexer, at: int, quoted: bool) -> int:
    start, closers = at, [b"}"]
    while closers and len(closers) < _DEEPEST_SUBSTITUTION:
        stop = compiled(rb"""\\[\s\S]|\$\{|\}|"|'""").search(lexer.text, at)
        if stop is None:
            break
        at = stop.end()
        if stop[0] == closers[-1]:
            closers.pop()
        elif stop[0] in (b"${", b'"'):
            closers.append(b"}" if stop[0] == b"${" else b'"')
        elif stop[0] == b"'" and closers[-1] == b"}":
            # Within double quotes an apostrophe may be just that.
            at = end_of(rb"[^'\n]{0,200}'" if quoted else rb"[^']*'?", lexer.text, at)
    return lexer.unclosed(start) if closers else at


_WITHOUT_BRACKETS = bytes.maketrans(b"()[]{}", b"______")
_BACKQUOTE = Quote(b"`")

_FORMS: Forms = (
    (rb"\\[^\n]", LITERAL),
    *forms.line_comment(rb"\#(?<![^\s;&|(].)"),
    (rb"\$'", Quote(b"'").read),
    (rb"\$\{", lambda lexer, token: lexer.fill(token.start(), _expansion_end(lexer, token.end(), False), LITERAL)),
    *forms.block(b"'", b"'", LITERAL),
    (rb'"', lambda lexer, token: _double_quoted_from(lexer, token.start(), token.end())),
    (rb"`", _BACKQUOTE.read),
    *forms.skip(rb"<<<"),
    (rb"<<(?P<indented>-?)[ \t]*(?P<tag>%s)" % _TAG, _heredoc),
    (rb"=(?<=[ \t]=)~[ \t]+", _regular_expression),
    (rb"\(\(", _arithmetic),
    (rb"\((?<=[@+*?]\()", _extended_pattern),
    (rb"\(", _open),
    (rb"\)", _close),
    (rb"c%sase[ \t]+(?=\S[^\n]{0,300}?\sin\b)" % _WORD_START, _case),
    (rb"e%ssac\b" % _WORD_START, _case),
    # Only a brace that is a word of its own groups commands.
    *forms.respell(rb"\{%s(?=\s)" % _WORD_START, bytes([OPEN])),
    *forms.respell(rb"\}(?:(?<![^\s;&].)|(?<=[\s;]\}\}))(?![^\s;&|)<>}])", bytes([CLOSE])),
    *forms.plain_brackets(),
)

_THEN, _DO = tokens.opener(b"then"), tokens.opener(b"do")
# A group's braces count as keywords.
_NAMES = {b"opens": OPENS, b"closes": CLOSES, b"pattern_end": tokens.PATTERN_END, b"then": _THEN, b"do": _DO}
_NAMES |= {b"keyword": OPENS + CLOSES, b"elif": tokens.closer(b"elif")[:-1], b"string": tokens.STRING}
_with_brackets = forms.keyword_brackets(
    openers=rb"""(?x:
        (?: ^ | [;&|(){%(opens)s%(pattern_end)s!] | __[ ] | \b(?:then|do|else|time)\b )  # where a command starts
        [ \t]* (?:then|do|else) (?![^\s;])
      | (?<![^\s;&|(%(pattern_end)s]) case [ \t] [^\n]*? \s in (?![^\s;])
    )"""
    % _NAMES,
    closers=rb"(?:^|[;&]|(?<=[}%(closes)s)])[ \t])[ \t]*(?:fi|done|esac|else|elif)(?![^\s;&|)}<>%(string)s])" % _NAMES,
)
#   if first               while
#      second; then          first || { second; }
#                          do
_LONG_CONDITION = (
    rb"""(?mx)
    ^ ( [ \t]* (?:i|%(elif)s|whil|unti) ) [fel]
    ( (?:[ \t][^%(keyword)s\n]{0,400})? \n (?!\s*(?:%(then)s|%(do)s)) [^%(keyword)s]{1,2000}
      (?: (?<=\s)%(opens)s [^%(keyword)s]{0,2000} %(closes)s [^%(keyword)s]{0,2000} ){0,3}  # groups within it
      \b (?:th|(?=d))
    ) [ed]%(opens)s
"""
    % _NAMES
)
#   start | stop | \
#     status)
_IN_A_PATTERN = rb"[^\n;()\[\]{}%(keyword)s%(pattern_end)s]{0,400}" % _NAMES
_LONG_PATTERN = rb"(?m)^([ \t]*)[^\s()\[\]{}]((?:%s\|[ \t]*\\\n){1,100}%s)[^\s()\[\]{}]%s" % (
    _IN_A_PATTERN,
    _IN_A_PATTERN,
    tokens.PATTERN_END,
)


def _with_keywords(mask: bytes) -> bytes:
    """A condition or a pattern of several lines goes into brackets, so that its later lines count as continuations."""
    mask = compiled(_LONG_CONDITION).sub(rb"\1[\2]%c" % OPEN, _with_brackets(mask))
    return compiled(_LONG_PATTERN).sub(rb"\1[\2]%c" % PATTERN_END, mask) if PATTERN_END in mask else mask


# `exec python3 "$0" "$@"`, in any of the quotes that hide it from the other language.
_LAUNCHER = rb"""(?x)
    \bexec ["']{0,3} [ \t]+ [^\n(]{0,200}?
    (?i: python|pypy|ruby|perl|tclsh|wish|expect|node|deno|guile|racket|scheme|sbcl|scala|lua|php|emacs
       | escript|rscript|uv\b )
    [^\n(]{0,200}? \$\{?0\}? (?:["'\s]|\Z)
"""
# A command after which the shell reads no further, if it stands in no block and depends on no other command.
_LAST_COMMAND = rb"(?m)(?:^|;)[ \t]*(?:exit(?:[ \t]+[\w$?%s]+)?|exec[ \t]+(?![\d<>&_])[^\n;&|]*?)[ \t;%s]*(?<!\\)$" % (
    tokens.STRING,
    tokens.COMMENT,
)


def _read_shell(lexer: Lexer) -> None:
    lexer.run(_FORMS)
    text = lexer.text
    launcher = compiled(_LAUNCHER).search(text, 0, _LONGEST_LAUNCHER)
    if launcher and lexer.code[launcher.start()] not in (BODY, COMMENT):
        # Both languages read the lines above it too.
        lexer.carry(0, len(text), "the script hands itself to another interpreter")
        return
    end = _end_of_script(lexer) if b"exit" in text or b"exec" in text else None
    if end is not None and text[end:].strip():
        lexer.carry(end + 1, len(text), forms.AFTER_THE_PROGRAM)


def _end_of_script(lexer: Lexer) -> int | None:
    last_commands = list(compiled(_LAST_COMMAND).finditer(lexer.code))
    mask = _with_brackets(bytes(lexer.code)) if last_commands else b""
    depth = done = 0
    for command in last_commands:
        between, done = mask[done : command.start()], command.start()
        depth += sum(map(between.count, OPENERS)) - sum(map(between.count, CLOSERS))
        is_dependent = lexer.code.endswith((b"\\", b"|", b"&&"), 0, lexer.code_end_before(done))
        if not depth and not is_dependent:
            return command.end()
    return None


SHELL = Language(
    "Shell",
    _read_shell,
    # A word may end with any sign.
    LineEnds(rb"[|&]|;[;&|]", closing=rb"[^\\|&]|(?<!&)&"),
    keywords=_with_keywords,
    lists=b"(",
    lone_opener=b" ".join([b"{", OPENS, _THEN, _DO]),
    commaless=b"({",
    free_brackets=b"[",
    switch=rb"\bcase\b",
    # `a | b)`; `(a)`, whose brackets are braces in the mask; and the first line of a long pattern.
    case=rb"[^%(opens)s%(pattern_end)s;]*%(pattern_end)s|\{[^\s}]*\}(?:\s|$)|\[(?!\[)[^\]]*(?<!\|)\|\s*\\$" % _NAMES,
    # An installer is wrapped in a group, so that half a download does nothing:  `{ # the whole script`
    container=rb"\{\s+\#",
    styles=(
        styles.FLUSH_CONTAINER,
        styles.CASE_LAYOUT,
        styles.LEVEL_PER_BRACKET,
        *styles.BASIC,
        styles.DEEP_LIST,
        styles.PAIRED_CALLS,
        styles.LITERAL_AT_MARGIN,
        styles.CONDITIONAL,
    ),
)
