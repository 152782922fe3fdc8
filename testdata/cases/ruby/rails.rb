class A
  def a
    1
  end
  private
    def b
      2
    end
end
