"""Works out a config from the files that are already there."""
