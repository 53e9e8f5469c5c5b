import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import marcel.compiler.Compiled;
import marcel.compiler.Embedding;
import marcel.lexer.Source;

/**
 * Paints a PNG with a formula that gives each pixel's colour. From the top of the checkout:
 *
 * <pre>
 * java -cp 'target/marcel/lib/*' examples/embedding/Render.java examples/embedding/ripples.formula ripples.png
 * </pre>
 */
public final class Render {
  private Render() {}

  /** What a formula becomes. */
  public interface Shader {
    int colour(int x, int y, double time);
  }

  /** The engine's own variables and functions, which a formula uses by their simple names. */
  public static final class Canvas {
    public final int width = 640;
    public final int height = 400;

    /** Each part runs from 0 to 1, and the hue goes round. */
    public int hsb(double hue, double saturation, double brightness) {
      return Color.HSBtoRGB(
          (float) hue, (float) Math.clamp(saturation, 0, 1), (float) Math.clamp(brightness, 0, 1));
    }
  }

  public static void main(String[] arguments) throws IOException {
    if (arguments.length < 2 || arguments.length > 3) {
      System.err.println("Usage: Render FORMULA_FILE PNG_FILE [TIME]");
      System.exit(2);
    }
    Source formula = Source.of(arguments[0], Files.readString(Path.of(arguments[0])));
    double time = arguments.length == 3 ? Double.parseDouble(arguments[2]) : 0;

    Canvas canvas = new Canvas();
    Embedding marcel = Embedding.standard().withStaticImport(Math.class).withDelegate(canvas);
    Compiled<Shader> compiled = marcel.formula(formula, Shader.class, "x", "y", "time");
    compiled.diagnostics().forEach(found -> System.err.println(found.render()));
    if (compiled.hasErrors()) {
      System.exit(1);
    }

    ImageIO.write(
        paint(canvas, compiled.orElseThrow(), time), "png", Path.of(arguments[1]).toFile());
  }

  private static BufferedImage paint(Canvas canvas, Shader shader, double time) {
    int[] pixels = new int[canvas.width * canvas.height];
    IntStream.range(0, pixels.length)
        .parallel()
        .forEach(i -> pixels[i] = shader.colour(i % canvas.width, i / canvas.width, time));
    BufferedImage image =
        new BufferedImage(canvas.width, canvas.height, BufferedImage.TYPE_INT_RGB);
    image.setRGB(0, 0, canvas.width, canvas.height, pixels, 0, canvas.width);
    return image;
  }
}
