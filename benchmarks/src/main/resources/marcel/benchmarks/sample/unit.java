// Stock keeping for warehouse NNN.
enum ZoneNNN {
  SHELF,
  YARD,
  COLD
}

interface ListenerNNN {
  void sold(ArticleNNN article, int quantity);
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
  private int stock = 0;

  ArticleNNN(String name, long cents, ZoneNNN zone) {
    this.name = name;
    this.cents = cents;
    this.zone = zone;
  }

  int getStock() {
    return stock;
  }

  long price(int quantity) {
    return cents * quantity;
  }

  void receive(int quantity) {
    if (quantity <= 0) {
      throw new IllegalArgumentException("cannot receive " + quantity + " of " + name);
    }
    stock += quantity;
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
  private final Map<String, ArticleNNN> articles = new HashMap<>();
  private final List<String> complaints = new ArrayList<>();
  private final ListenerNNN listener;
  long revenue = 0;

  WarehouseNNN(ListenerNNN listener) {
    this.listener = listener;
  }

  void list(ArticleNNN article) {
    articles.put(article.name, article);
  }

  void apply(String line) {
    String[] words = line.trim().split(" ");
    ArticleNNN article = articles.get(words[1]);
    int amount = Integer.parseInt(words[2]);
    try {
      switch (words[0]) {
        case "receive", "return" -> article.receive(amount);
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

  int rent() {
    return articles.values().stream().mapToInt(article -> article.rent()).sum();
  }

  List<String> scarce(int limit) {
    return articles.values().stream()
        .filter(article -> article.getStock() < limit)
        .map(article -> article.name.toUpperCase())
        .sorted()
        .toList();
  }

  String report() {
    List<ArticleNNN> sorted = new ArrayList<>(articles.values());
    Collections.sort(sorted);
    StringBuilder text = new StringBuilder();
    for (ArticleNNN article : sorted) {
      if (article.getStock() == 0) continue;
      text.append(article).append(": ").append(article.getStock()).append("; ");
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
    WarehouseNNN warehouse = new WarehouseNNN((article, quantity) -> sales.add(quantity));
    warehouse.list(new BulkArticleNNN("bolt", 250));
    warehouse.list(new ArticleNNN("glue", 1075 + NNN, ZoneNNN.COLD));
    warehouse.apply("receive glue 3");
    for (int day = 1; day <= days; day++) {
      warehouse.apply(day % 2 == 1 ? "receive bolt 15" : "sell bolt " + day * 6);
    }
    int largest = 0;
    for (int quantity : sales) largest = Math.max(largest, quantity);
    String totals =
        "revenue " + warehouse.revenue + ", rent " + warehouse.rent() + ", largest sale " + largest;
    return warehouse.report() + totals + ", scarce " + warehouse.scarce(5);
  }
}

