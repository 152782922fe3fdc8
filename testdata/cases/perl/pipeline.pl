sub f {
  my @a = map  { $_ }
          sort { $a <=> $b }
          @b;
}
