defmodule Shop.Cart do
  alias Shop.Line
  import Shop.Money
  require Logger

  def total(%{lines: lines} = cart, discount \\ 0) do
    sum =
      lines
      |> Enum.map(& &1.price)
      |> Enum.sum()

    Enum.each(lines, fn line ->
      check(line)
      Logger.info("#{line.name} end")
      touch(line)
    end)

    if sum > discount do
      log(cart)
      touch(cart)
      sum - discount
    end
  end

  defp label(count) do
    case count do
      0 ->
        "empty"

      _ ->
        ~s(some [)
    end
  end
end
