class A
        extends B {
    void f() {
        x();
    }
}
