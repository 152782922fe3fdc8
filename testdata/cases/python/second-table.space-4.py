assert sizes() == (Matrix([
    [1, 0],
    [0, 1]]), Matrix([
    [2, 0],
    [0, 2]]))
