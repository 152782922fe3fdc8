void f(...)
{
	va_start(a, b);
	 print(a);
	va_end(a);
}
