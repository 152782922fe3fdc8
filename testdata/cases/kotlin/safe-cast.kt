fun owner(node: Node): Folder? {
  val folder = node.parent as?
    Folder
  return folder
}
