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

type Result<T> =
  | { ok: true; value: T }
  | { ok: false; error: string };

export async function load<T>(url: string, retries = 3): Promise<Result<T>> {
  const pattern = /[{(]/g;
  const label = `GET ${url.replace(pattern, "")} {`;
  const started = Date.now();

  const response = await fetch(url, {
    method: "GET",
    cache: "no-store",
    redirect: "follow",
  })
    .then((reply) => reply.json())
    .catch(() => null);

  if (response === null) {
    report(label, started);
    retries -= 1;
    return load(url, retries);
  }
  return { ok: true, value: response };
}
