PRICES = {
    "tea": 2,
    "hamper":
        sum_of(parts),
    "note": "Sold out."
            " Ask again.",
}
pairs = [
    name for name,
        price in PRICES.items()
]
