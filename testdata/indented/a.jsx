const sizes = {
  small: 1,
  medium: 2,
  large: 3,
};

export function List({ items, mode }) {
  const shown = items
    .filter((item) => item.visible)
    .slice(0, 3);
  switch (mode) {
    case "none":
      log(mode);
      track(mode);
      return null;
  }
  if (!shown.length) {
    log("empty");
    track("empty");
    return null;
  }
  return (
    <ul>
      <Header />
      <Summary count={shown.length} />
      <Footer
        left={1}
        right={2}
        title="end"
      />
    </ul>
  );
}
