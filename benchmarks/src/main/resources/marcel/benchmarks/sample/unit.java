// Stock keeping for warehouse NNN.
enum ZoneNNN {
  SHELF,
  YARD,
  COLD
}

interface ListenerNNN<T> {
  void sold(T item, int quantity);
}

class IndexNNN<K, V extends Comparable<V>> {
  private final Map<K, V> values = new LinkedHashMap<>();
  private final Function<V, K> keyOf;

  IndexNNN(Function<V, K> keyOf) {
    this.keyOf = keyOf;
  }

  void add(V value) {
    values.put(keyOf.apply(value), value);
  }

  V lookUp(K key) {
    if (!values.containsKey(key)) {
      throw new NoSuchElementException("there is no " + key);
    }
    return values.get(key);
  }

  List<V> inOrder() {
    return values.values().stream().sorted().toList();
  }

  <G> Map<G, List<V>> grouped(Function<V, G> groupOf) {
    return inOrder().stream()
        .collect(Collectors.groupingBy(groupOf, LinkedHashMap::new, Collectors.toList()));
  }
}

class ShortageNNN extends RuntimeException {
  final int missing;

  ShortageNNN(String message, int missing) {
    super(message);
    this.missing = missing;
  }
}

class ArticleNNN implements Comparable<ArticleNNN> {
  final String name;
  final long cents;
  final ZoneNNN zone;
  int stock = 0;

  ArticleNNN(String name, long cents, ZoneNNN zone) {
    this.name = name;
    this.cents = cents;
    this.zone = zone;
  }

  long price(int quantity) {
    return cents * quantity;
  }

  void take(int quantity) {
    if (quantity > stock) {
      throw new ShortageNNN("only " + stock + " of " + name + " left", quantity - stock);
    }
    stock -= quantity;
  }

  int rent() {
    return switch (zone) {
      case COLD -> stock * 5;
      case SHELF -> stock * 2;
      default -> stock;
    };
  }

  @Override
  public int compareTo(ArticleNNN other) {
    return name.compareTo(other.name);
  }

  @Override
  public String toString() {
    return name + " (" + cents / 100 + "." + cents % 100 + ")";
  }
}

class BulkArticleNNN extends ArticleNNN {
  BulkArticleNNN(String name, long cents) {
    super(name, cents, ZoneNNN.YARD);
  }

  @Override
  long price(int quantity) {
    double discount = quantity >= 100 ? 0.2 : quantity >= 10 ? 0.05 : 0.0;
    return Math.round(super.price(quantity) * (1 - discount));
  }
}

class WarehouseNNN {
  final IndexNNN<String, ArticleNNN> articles = new IndexNNN<>(article -> article.name);
  private final List<String> complaints = new ArrayList<>();
  private final ListenerNNN<ArticleNNN> listener;
  long revenue = 0;

  WarehouseNNN(ListenerNNN<ArticleNNN> listener) {
    this.listener = listener;
  }

  void apply(String line) {
    var words = line.trim().split(" ");
    var article = articles.lookUp(words[1]);
    int amount = Integer.parseInt(words[2]);
    try {
      switch (words[0]) {
        case "receive", "return" -> article.stock += amount;
        case "sell" -> {
          article.take(amount);
          revenue += article.price(amount);
          listener.sold(article, amount);
        }
        default -> complaints.add("unknown order '" + words[0] + "'");
      }
    } catch (ShortageNNN shortage) {
      complaints.add(shortage.getMessage() + ", " + shortage.missing + " short");
    }
  }

  List<String> scarce(int limit) {
    return articles.inOrder().stream()
        .filter(article -> article.stock < limit)
        .map(article -> article.name.toUpperCase())
        .toList();
  }

  String report() {
    var text = new StringBuilder();
    for (var entry : articles.grouped(article -> article.zone).entrySet()) {
      var stored = entry.getValue();
      int rent = stored.stream().filter(each -> each.stock > 0).mapToInt(ArticleNNN::rent).sum();
      var cheapest = Collections.min(stored, Comparator.comparingLong(each -> each.cents));
      text.append(entry.getKey() + " " + cheapest + " pays " + rent + "; ");
    }
    for (int i = 0; i < complaints.size() && i < 3; i++) {
      text.append("#" + (i + 1) + " " + complaints.get(i) + "; ");
    }
    return text.toString();
  }
}

class SeasonNNN {
  static String trade(int days) {
    List<Integer> sales = new ArrayList<>();
    var warehouse = new WarehouseNNN((article, quantity) -> sales.add(quantity));
    warehouse.articles.add(new BulkArticleNNN("bolt", 250));
    warehouse.articles.add(new ArticleNNN("glue", 1075 + NNN, ZoneNNN.COLD));
    warehouse.apply("receive glue 3");
    for (int day = 1; day <= days; day++) {
      warehouse.apply(day % 2 == 1 ? "receive bolt 15" : "sell bolt " + day * 6);
    }
    String totals = "revenue " + warehouse.revenue + ", largest sale " + Collections.max(sales);
    return warehouse.report() + totals + ", scarce " + warehouse.scarce(5);
  }
}
