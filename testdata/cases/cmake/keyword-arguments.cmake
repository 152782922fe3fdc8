add_custom_target(
  check
  COMMAND run_checks --all
    checks/shop
  DEPENDS shop
)
