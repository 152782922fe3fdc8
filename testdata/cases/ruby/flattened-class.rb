class A
def b; end
private
  def c; end
end
