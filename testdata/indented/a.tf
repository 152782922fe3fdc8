resource "cart" "main" {
  name  = "a"
  limit = 3
  size  = 1

  tags = {
    one   = 1
    two   = 2
    three = 3
  }
}
