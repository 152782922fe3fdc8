const std = @import("std");

const Cart = struct {
  count: u32,
  limit: u32,
  total: u64,

  pub fn add(self: *Cart, price: u64) !void {
    const brace = '{';
    defer self.count += 1;
    errdefer self.reset();

    while (self.count > self.limit) {
      self.drop();
      std.debug.print("{c}", .{brace});
      self.count -= 1;
    }

    self.total += switch (price) {
      0 => return error.Free,
      else => price,
    };
  }
};
