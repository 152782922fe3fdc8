class A
  private
    def b; end
    def c; end
  module D
    E = 1
  end
end
