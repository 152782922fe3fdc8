void f() {
  glBegin(X);
    glVertex(0);
  glEnd();
}
