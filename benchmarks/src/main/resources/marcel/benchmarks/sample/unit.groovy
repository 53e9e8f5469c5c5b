// Stock keeping for warehouse NNN.
@CompileStatic
enum ZoneNNN {
  SHELF,
  YARD,
  COLD
}

interface ListenerNNN {
  void sold(ArticleNNN article, int quantity)
}

@CompileStatic
class ShortageNNN extends RuntimeException {
  final int missing

  ShortageNNN(String message, int missing) {
    super(message)
    this.missing = missing
  }
}

@CompileStatic
class ArticleNNN implements Comparable<ArticleNNN> {
  final String name
  final long cents
  final ZoneNNN zone
  private int stock = 0

  ArticleNNN(String name, long cents, ZoneNNN zone) {
    this.name = name
    this.cents = cents
    this.zone = zone
  }

  int getStock() {
    return stock
  }

  long price(int quantity) {
    return cents * quantity
  }

  void receive(int quantity) {
    if (quantity <= 0) {
      throw new IllegalArgumentException("cannot receive $quantity of $name")
    }
    stock += quantity
  }

  void take(int quantity) {
    if (quantity > stock) {
      throw new ShortageNNN("only $stock of $name left", quantity - stock)
    }
    stock -= quantity
  }

  int rent() {
    return switch (zone) {
      case ZoneNNN.COLD -> stock * 5
      case ZoneNNN.SHELF -> stock * 2
      default -> stock
    }
  }

  @Override
  int compareTo(ArticleNNN other) {
    return name.compareTo(other.name)
  }

  @Override
  String toString() {
    return "$name (${cents.intdiv(100)}.${cents % 100})"
  }
}

@CompileStatic
class BulkArticleNNN extends ArticleNNN {
  BulkArticleNNN(String name, long cents) {
    super(name, cents, ZoneNNN.YARD)
  }

  @Override
  long price(int quantity) {
    double discount = quantity >= 100 ? 0.2d : quantity >= 10 ? 0.05d : 0.0d
    return Math.round(super.price(quantity) * (1 - discount))
  }
}

@CompileStatic
class WarehouseNNN {
  private final Map<String, ArticleNNN> articles = [:]
  private final List<String> complaints = []
  private final ListenerNNN listener
  long revenue = 0

  WarehouseNNN(ListenerNNN listener) {
    this.listener = listener
  }

  void list(ArticleNNN article) {
    articles[article.name] = article
  }

  void apply(String line) {
    String[] words = line.trim().split(" ")
    ArticleNNN article = articles[words[1]]
    int amount = Integer.parseInt(words[2])
    try {
      switch (words[0]) {
        case "receive":
        case "return":
          article.receive(amount)
          break
        case "sell":
          article.take(amount)
          revenue += article.price(amount)
          listener.sold(article, amount)
          break
        default:
          complaints.add("unknown order '${words[0]}'".toString())
      }
    } catch (ShortageNNN shortage) {
      complaints.add(shortage.message + ", " + shortage.missing + " short")
    }
  }

  int rent() {
    articles.values().inject(0) { int sum, ArticleNNN article -> sum + article.rent() }
  }

  List<String> scarce(int limit) {
    articles.values()
        .findAll { it.stock < limit }
        .collect { it.name.toUpperCase() }
        .sort()
  }

  String report() {
    List<ArticleNNN> sorted = new ArrayList<>(articles.values())
    Collections.sort(sorted)
    StringBuilder text = new StringBuilder()
    for (ArticleNNN article in sorted) {
      if (article.stock == 0) continue
      text.append(article).append(": ").append(article.stock).append("; ")
    }
    for (int i = 0; i < complaints.size() && i < 3; i++) {
      text.append("#${i + 1} ${complaints[i]}; ")
    }
    return text.toString()
  }
}

@CompileStatic
class SeasonNNN {
  static String trade(int days) {
    List<Integer> sales = []
    WarehouseNNN warehouse = new WarehouseNNN({ ArticleNNN article, int quantity -> sales.add(quantity) } as ListenerNNN)
    warehouse.list(new BulkArticleNNN("bolt", 250))
    warehouse.list(new ArticleNNN("glue", 1075 + NNN, ZoneNNN.COLD))
    warehouse.apply("receive glue 3")
    for (int day in 1..days) {
      warehouse.apply(day % 2 == 1 ? "receive bolt 15" : "sell bolt " + day * 6)
    }
    int largest = 0
    for (int quantity in sales) largest = Math.max(largest, quantity)
    String totals = "revenue ${warehouse.revenue}, rent ${warehouse.rent()}, largest sale $largest"
    return "${warehouse.report()}$totals, scarce ${warehouse.scarce(5)}"
  }
}

