void f(void)
{
    open();
     if (is_empty
        || is_late)
    {
        close();
    }
}
