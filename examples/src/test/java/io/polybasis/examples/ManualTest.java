package io.polybasis.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Compiles and runs every {@code java} block of the manual, and checks the results in its comments.
 *
 * <p>A block holds statements, and may start with imports. Imports hold for the whole page. The
 * blocks under one {@code ##} heading run in order and share their variables.
 *
 * <p>A comment after a statement is a <i>claim</i> if it starts with a number, a list in brackets,
 * {@code true} or {@code false}. The statement must then declare a variable, whose value is
 * checked. Words may follow the claim.
 *
 * <pre>{@code
 * double half = Math.sin(Math.PI / 6); // 0.5
 * double[] x = {1, Math.sqrt(Math.PI)}; // [1, 1.7724…], that is 1 and √π
 * }</pre>
 *
 * <p>A number that ends in … must be right to one unit of its last digit. Any other must be right
 * up to rounding.
 */
class ManualTest {
  /** The library's usual bound. It is absolute for numbers under 1, so that 0 can be claimed. */
  private static final double ROUNDING = 1e-14;

  private static final Pattern BLOCK = Pattern.compile("(?s)```java\\R(.*?)```");
  private static final Pattern IMPORT = Pattern.compile("(?m)^import .*;");
  private static final Pattern NUMBER = Pattern.compile("-?\\d+(?:\\.\\d+)?(?:[eE]-?\\d+)?…?");

  /** With the typographic minus, which a claim must not use, so that it fails loudly. */
  private static final Pattern CLAIM =
      Pattern.compile("; *// *(\\[.*]|−?" + NUMBER + "|true\\b|false\\b).*");

  private static final Pattern DECLARATION_AND_CLAIM =
      Pattern.compile("(?m)^ *[\\w.<>\\[\\]]+ (\\w+) =[^;]*" + CLAIM);

  @TempDir Path directory;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "README.md",
        "docs/guide.md",
        "docs/reference.md",
        "docs/hankel.md",
        "docs/sphere.md"
      })
  void aPagesCodeReturnsWhatItsCommentsClaim(String page) throws Exception {
    run(Files.readString(Path.of("..", page)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "double x = 0.5001; // 0.5",
        "double x = Math.PI; // 3.143…",
        "double x = Double.NaN; // 0",
        "double x = 1; // −1",
        "double[] x = {1, 2}; // [1, 2, 3]",
        "boolean x = false; // true",
        "Math.sqrt(4); // 2",
        "double x = missing();"
      })
  void aFalseOrUncheckedClaimFails(String line) {
    assertThrows(AssertionError.class, () -> run("```java\n" + line + "\n```"));
  }

  private void run(String page) throws IOException, ReflectiveOperationException {
    compile(source(page));
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {directory.toUri().toURL()}, getClass().getClassLoader())) {
      @SuppressWarnings("unchecked")
      var sections =
          (Consumer<BiConsumer<String, Object>>)
              loader.loadClass("Page").getConstructor().newInstance();
      sections.accept(ManualTest::check);
    }
  }

  /** A class with one scope for each section, which passes each claim and its value to a check. */
  private static String source(String page) {
    assertFalse(code(page).isBlank(), "the page has no java block");
    return """
        %s
        public class Page
            implements java.util.function.Consumer<java.util.function.BiConsumer<String, Object>> {
          public void accept(java.util.function.BiConsumer<String, Object> check$) {
        %s
          }
        }
        """
        .formatted(
            String.join("\n", matches(IMPORT, code(page))),
            Arrays.stream(page.split("(?m)^## "))
                .map(section -> "{\n" + withChecks(code(section)) + "}\n")
                .collect(joining()));
  }

  private static String code(String markdown) {
    return BLOCK.matcher(markdown).results().map(block -> block.group(1)).collect(joining());
  }

  private static String withChecks(String code) {
    assertEquals(
        matches(CLAIM, code).size(),
        matches(DECLARATION_AND_CLAIM, code).size(),
        "every claim must follow a declaration in\n" + code);
    return DECLARATION_AND_CLAIM
        .matcher(IMPORT.matcher(code).replaceAll(""))
        .replaceAll("$0\ncheck\\$.accept(\"$2\", $1);");
  }

  private void compile(String source) throws IOException {
    Path file = Files.writeString(directory.resolve("Page.java"), source);
    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    String[] arguments = {
      "-encoding",
      "UTF-8",
      "-proc:none",
      "-cp",
      System.getProperty("java.class.path"),
      file.toString()
    };
    int status = ToolProvider.getSystemJavaCompiler().run(null, messages, messages, arguments);
    assertEquals(0, status, messages.toString(UTF_8));
  }

  private static void check(String claim, Object value) {
    // The wrapper lets one call print a number or an array of any type.
    String actual = Arrays.deepToString(new Object[] {value});
    String message =
        "the manual claims "
            + claim
            + ", but the value is "
            + actual.substring(1, actual.length() - 1);
    assertEquals(shape("[" + claim + "]"), shape(actual), message);
    List<String> claimed = matches(NUMBER, claim);
    List<String> found = matches(NUMBER, actual);
    for (int k = 0; k < claimed.size(); k++) {
      BigDecimal digits = new BigDecimal(claimed.get(k).replace("…", ""));
      double expected = digits.doubleValue();
      double tolerance =
          claimed.get(k).endsWith("…")
              ? digits.ulp().doubleValue()
              : ROUNDING * Math.max(1, Math.abs(expected));
      assertEquals(expected, Double.parseDouble(found.get(k)), tolerance, message);
    }
  }

  /** The brackets, commas and words, without the numbers' values. */
  private static String shape(String value) {
    return NUMBER.matcher(value).replaceAll("#").replace(" ", "");
  }

  private static List<String> matches(Pattern pattern, String text) {
    return pattern.matcher(text).results().map(MatchResult::group).toList();
  }
}
