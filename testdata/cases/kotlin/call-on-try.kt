fun read() = run {
  try {
      open()
    } catch (error: Missing) {
      null
    }
    .orEmpty()
}
