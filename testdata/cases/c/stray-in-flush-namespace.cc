namespace a {
template <class B>
  struct C {
  int d;
};
}
