const quotes = /[`'"]/g;
function show(name) {
  /* It's a
     comment. */
  const text = `{
    ${name.replace(quotes, "")}
      end`;
  return [1, 2].map((n) => {
    return text.length / n;
  });
}
console.log(show("a'b"), `
  kept`);
