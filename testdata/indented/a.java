class Cart {
  private int sum;
  private int tax;
  private int count;

  @Override
  public int total(List<Item> items) {
    items.forEach(item -> {
      sum += item.price();
      tax += item.tax();
      count++;
    });
    try {
      save();
    } catch (IOException error) {
      log(error);
    }
    return sum;
  }
}

@Service
class Orders<T extends Comparable<T>> extends Base
    implements Closeable {
  private final Map<String, List<T>> byName = new HashMap<>();

  @Override
  public void close() throws IOException {
    char brace = '{';
    List<String> names = byName.keySet().stream()
        .filter(name -> !name.isEmpty())
        .toList();

    try (Writer out = open()) {
      out.write(brace);
      out.write(names.toString());
      out.flush();
    } catch (IOException error) {
      // The caller decides whether to retry.
      throw error;
    }

    executor.submit(() -> {
      lock();
      byName.clear();
      unlock();
    });
  }
}
