"""Where each line belongs: the outline, then the rules and styles, then the edits and their proof."""
