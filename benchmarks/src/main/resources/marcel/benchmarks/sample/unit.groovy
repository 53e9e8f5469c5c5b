// Stock keeping for warehouse NNN.
@CompileStatic
enum ZoneNNN {
  SHELF,
  YARD,
  COLD
}

interface ListenerNNN<T> {
  void sold(T item, int quantity)
}

@CompileStatic
class IndexNNN<K, V extends Comparable<V>> {
  private final Map<K, V> values = [:]
  private final Function<V, K> keyOf

  IndexNNN(Function<V, K> keyOf) {
    this.keyOf = keyOf
  }

  void add(V value) {
    values.put(keyOf.apply(value), value)
  }

  V lookUp(K key) {
    if (!values.containsKey(key)) {
      throw new NoSuchElementException("there is no $key")
    }
    return values.get(key)
  }

  List<V> inOrder() {
    values.values().toList().sort()
  }

  def <G> Map<G, List<V>> grouped(Function<V, G> groupOf) {
    inOrder().groupBy { groupOf.apply((V) it) }
  }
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
  int stock = 0

  ArticleNNN(String name, long cents, ZoneNNN zone) {
    this.name = name
    this.cents = cents
    this.zone = zone
  }

  long price(int quantity) {
    return cents * quantity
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
  final IndexNNN<String, ArticleNNN> articles = new IndexNNN<String, ArticleNNN>({ it.name })
  private final List<String> complaints = []
  private final ListenerNNN<ArticleNNN> listener
  long revenue = 0

  WarehouseNNN(ListenerNNN<ArticleNNN> listener) {
    this.listener = listener
  }

  void apply(String line) {
    def words = line.trim().split(" ")
    def article = articles.lookUp(words[1])
    int amount = words[2].toInteger()
    try {
      switch (words[0]) {
        case "receive":
        case "return":
          article.stock += amount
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

  List<String> scarce(int limit) {
    articles.inOrder().findAll { it.stock < limit }.collect { it.name.toUpperCase() }
  }

  String report() {
    def text = new StringBuilder()
    articles.grouped { it.zone }.each { zone, stored ->
      def rent = stored.findAll { it.stock > 0 }.collect { it.rent() }.sum(0)
      text.append("$zone ${stored.min { it.cents }} pays $rent; ")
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
    def warehouse = new WarehouseNNN({ article, quantity -> sales.add(quantity) })
    warehouse.articles.add(new BulkArticleNNN("bolt", 250))
    warehouse.articles.add(new ArticleNNN("glue", 1075 + NNN, ZoneNNN.COLD))
    warehouse.apply("receive glue 3")
    for (int day in 1..days) {
      warehouse.apply(day % 2 == 1 ? "receive bolt 15" : "sell bolt " + day * 6)
    }
    String totals = "revenue ${warehouse.revenue}, largest sale ${sales.max()}"
    return "${warehouse.report()}$totals, scarce ${warehouse.scarce(5)}"
  }
}

