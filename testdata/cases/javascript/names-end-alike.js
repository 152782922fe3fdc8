function f(a) {
   if (isJsxElement(a)) b();
  return hasComment(a);
}
