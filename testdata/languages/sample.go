package sample

func text() string {
	/* A `
	   comment. */
	return `
  raw \
	text`
}
