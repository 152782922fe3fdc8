"""The recipe for Neovim, as the manual gives it, in a real Neovim."""

import re
import shutil
import subprocess

import pytest
from support import BOM, ROOT, TRIM

DRIVER = """
vim.g.editorconfig = false
vim.cmd('edit a.js')
vim.wait(20000, function() return #vim.diagnostic.get(0) == 2 end)
local before = #vim.diagnostic.get(0)
vim.api.nvim_win_set_cursor(0, { 3, 0 })
vim.cmd('write')
vim.wait(20000, function() return #vim.diagnostic.get(0) == 0 end)
io.stdout:write(before, ' ', #vim.diagnostic.get(0), ' ', vim.api.nvim_win_get_cursor(0)[1])
vim.cmd('qa!')
"""


@pytest.mark.skipif(not shutil.which("nvim"), reason="there is no Neovim")
def test_it_shows_the_findings_and_fixes_them_on_saving(project):
    recipe = "".join(re.findall(r"(?s)```lua\n(.*?)```", (ROOT / "docs" / "editors.md").read_text(encoding="utf-8")))
    project.configure(f"{TRIM}\nindent_style = space\nindent_size = 2")
    project.write({"drive.lua": recipe + DRIVER, "a.js": BOM + 'if (a) {\r\n     say("😀");  \r\n}\r\n'.encode()})
    command = ["nvim", "--headless", "--clean", "-i", "NONE", "-n", "-c", "luafile drive.lua"]
    state = {"XDG_STATE_HOME": str(project.root.parent)}
    done = project.call(*command, stdin=subprocess.DEVNULL, env=state, timeout=90)
    assert done.stdout == b"2 0 3", done.stderr
    assert project.read("a.js") == BOM + 'if (a) {\r\n  say("😀");\r\n}\r\n'.encode()
