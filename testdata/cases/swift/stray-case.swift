switch a {
  case .b: c()
case .`default`: d()
}
