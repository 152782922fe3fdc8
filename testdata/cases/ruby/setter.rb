class A
  alias :b :c=
  private
    def d; end
end
