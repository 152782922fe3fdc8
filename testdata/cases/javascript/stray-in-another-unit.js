if (a) {
    open();
         pay();
    close();
}
