interface Item {
  name: string
  price: number
  tax: number
}

export function total(items: Item[]): string {
  let sum = 0
  for (const item of items) {
    if (item.price < 0) throw new Error(item.name)
    sum += item.price
    sum += item.tax
  }
  return `${format(
    sum,
  )} in all`
}
